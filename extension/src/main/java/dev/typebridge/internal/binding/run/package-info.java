/** One binding: keys are routed to slots, slots are assembled into values, and those are checked. */
@NullMarked
package dev.typebridge.internal.binding.run;

import org.jspecify.annotations.NullMarked;
