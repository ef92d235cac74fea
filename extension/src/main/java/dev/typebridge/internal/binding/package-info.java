/** The binder, and what containers use of it. */
@NullMarked
package dev.typebridge.internal.binding;

import org.jspecify.annotations.NullMarked;
