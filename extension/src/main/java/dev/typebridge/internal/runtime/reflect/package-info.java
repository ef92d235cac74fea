/** Reaches into a runtime, whose classes the jar is not compiled against. */
@NullMarked
package dev.typebridge.internal.runtime.reflect;

import org.jspecify.annotations.NullMarked;
