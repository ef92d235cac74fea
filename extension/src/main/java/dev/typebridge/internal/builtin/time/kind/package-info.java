/** The types that hold a date or a time, and how their values are put together and taken apart. */
@NullMarked
package dev.typebridge.internal.builtin.time.kind;

import org.jspecify.annotations.NullMarked;
