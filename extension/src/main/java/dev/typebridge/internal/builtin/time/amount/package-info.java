/** Amounts of time: {@code Duration} and {@code Period}. */
@NullMarked
package dev.typebridge.internal.builtin.time.amount;

import org.jspecify.annotations.NullMarked;
