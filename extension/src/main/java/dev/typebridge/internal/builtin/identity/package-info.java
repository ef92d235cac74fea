/** Values that need no conversion. */
@NullMarked
package dev.typebridge.internal.builtin.identity;

import org.jspecify.annotations.NullMarked;
