/** A runtime that tells no more than the standard API does. */
@NullMarked
package dev.typebridge.internal.runtime.portable;

import org.jspecify.annotations.NullMarked;
