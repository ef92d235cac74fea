/** Conversion in the Jakarta Expression Language. */
@NullMarked
package dev.typebridge.el;

import org.jspecify.annotations.NullMarked;
