/** Conversions by a type's own methods and constructors. */
@NullMarked
package dev.typebridge.internal.builtin.convention;

import org.jspecify.annotations.NullMarked;
