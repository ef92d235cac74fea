package org.springframework.web.bind.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stands in for Spring's, which Typebridge knows by its name alone. */
@Retention(RetentionPolicy.RUNTIME)
public @interface BindParam {
    String value() default "";
}
