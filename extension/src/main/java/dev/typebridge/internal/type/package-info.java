/** Reflection that several packages need. */
@NullMarked
package dev.typebridge.internal.type;

import org.jspecify.annotations.NullMarked;
