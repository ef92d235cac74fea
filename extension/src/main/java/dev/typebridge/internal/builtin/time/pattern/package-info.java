/** Dates and times in a pattern of letters, such as {@code dd.MM.yyyy}. */
@NullMarked
package dev.typebridge.internal.builtin.time.pattern;

import org.jspecify.annotations.NullMarked;
