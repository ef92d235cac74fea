/** Type conversion: start at {@link dev.typebridge.Converters}. */
@NullMarked
package dev.typebridge;

import org.jspecify.annotations.NullMarked;
