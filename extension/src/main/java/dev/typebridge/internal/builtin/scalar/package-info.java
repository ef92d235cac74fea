/** Single values other than numbers and times. */
@NullMarked
package dev.typebridge.internal.builtin.scalar;

import org.jspecify.annotations.NullMarked;
