/** Plans: all that binding needs to know about a type, worked out once. */
@NullMarked
package dev.typebridge.internal.binding.plan;

import org.jspecify.annotations.NullMarked;
