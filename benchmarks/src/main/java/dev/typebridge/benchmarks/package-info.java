/** Measures Typebridge beside Spring, Micronaut and hand-written code. */
@NullMarked
package dev.typebridge.benchmarks;

import org.jspecify.annotations.NullMarked;
