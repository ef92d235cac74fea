/** Measures one application on Jersey and Weld, with the jar and without it. */
@NullMarked
package dev.typebridge.benchmarks.server;

import org.jspecify.annotations.NullMarked;
