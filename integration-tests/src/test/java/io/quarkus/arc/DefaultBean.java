package io.quarkus.arc;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Lets a test application compile without Quarkus, whose container must stay off the class path that Jersey shares. It is
 * never deployed.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface DefaultBean {}
