/** Times single calls with JMH, and reports them. */
@NullMarked
package dev.typebridge.benchmarks.call;

import org.jspecify.annotations.NullMarked;
