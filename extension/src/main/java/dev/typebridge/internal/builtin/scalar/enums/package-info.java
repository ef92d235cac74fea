/** Enum constants, by name and by position. */
@NullMarked
package dev.typebridge.internal.builtin.scalar.enums;

import org.jspecify.annotations.NullMarked;
