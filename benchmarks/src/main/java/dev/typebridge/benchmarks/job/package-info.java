/** The work that is measured, written once for each contender. */
@NullMarked
package dev.typebridge.benchmarks.job;

import org.jspecify.annotations.NullMarked;
