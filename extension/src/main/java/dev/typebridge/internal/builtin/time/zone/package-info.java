/** Zones and offsets, and the names that they go by. */
@NullMarked
package dev.typebridge.internal.builtin.time.zone;

import org.jspecify.annotations.NullMarked;
