package dev.typebridge.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps binding away from a member: its name counts as unknown. On any one of a property's field, getter, setter or
 * constructor parameter, also in a supertype, it holds for all of them. A bean keeps its own value there; a constructor
 * is given null, zero or an empty container.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface NotBound {}
