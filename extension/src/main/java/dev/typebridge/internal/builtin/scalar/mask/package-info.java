/** Text of a fixed shape. */
@NullMarked
package dev.typebridge.internal.builtin.scalar.mask;

import org.jspecify.annotations.NullMarked;
