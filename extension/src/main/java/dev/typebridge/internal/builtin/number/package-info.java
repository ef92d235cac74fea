/** Numbers. */
@NullMarked
package dev.typebridge.internal.builtin.number;

import org.jspecify.annotations.NullMarked;
