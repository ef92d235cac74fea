/** Dates, times, zones and amounts of time. */
@NullMarked
package dev.typebridge.internal.builtin.time;

import org.jspecify.annotations.NullMarked;
