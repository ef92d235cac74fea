/** Typed access to nested maps. */
@NullMarked
package dev.typebridge.internal.binding.storage;

import org.jspecify.annotations.NullMarked;
