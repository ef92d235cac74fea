/** Why dates, times, zones and amounts of time are refused. */
@NullMarked
package dev.typebridge.internal.builtin.time.reason;

import org.jspecify.annotations.NullMarked;
