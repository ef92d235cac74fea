package dev.typebridge.it;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;

/** A parameterized test whose rows read as "request | answer"; see {@link Answer#summary}. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.METHOD)
@ParameterizedTest(name = "{0} gives {1}")
@interface Table {}
