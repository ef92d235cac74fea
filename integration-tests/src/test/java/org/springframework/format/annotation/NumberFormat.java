package org.springframework.format.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stands in for Spring's, which Typebridge knows by its name alone. */
@Retention(RetentionPolicy.RUNTIME)
public @interface NumberFormat {
    String pattern() default "";
}
