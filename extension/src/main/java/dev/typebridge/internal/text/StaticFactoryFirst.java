package dev.typebridge.internal.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * On a target type, puts {@code valueOf} and {@code fromString} before the constructor. Jersey tries them in that
 * order, against the specification, and a parameter must arrive as it would without Typebridge.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface StaticFactoryFirst {}
