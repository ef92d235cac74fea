package dev.typebridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a {@link Converter} from the type of its one parameter to its return type. The method may be on any
 * CDI bean, or on an object given to {@link Converters.Builder#add(Object)}. It may be static, and must not be private.
 * A {@code @Priority} on the method, or else on its class, orders it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Converts {}
