/** The first steps of reading text: evening out its spelling, and walking through it. */
@NullMarked
package dev.typebridge.internal.builtin.time.scan;

import org.jspecify.annotations.NullMarked;
