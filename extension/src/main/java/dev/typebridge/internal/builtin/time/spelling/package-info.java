/** Dates and times as they are written where no format is declared. */
@NullMarked
package dev.typebridge.internal.builtin.time.spelling;

import org.jspecify.annotations.NullMarked;
