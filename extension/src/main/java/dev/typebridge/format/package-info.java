/** Formatters, and the annotations that choose how a value is spelled. */
@NullMarked
package dev.typebridge.format;

import org.jspecify.annotations.NullMarked;
