/** The optional converters for Joda-Time. */
@NullMarked
package dev.typebridge.internal.joda;

import org.jspecify.annotations.NullMarked;
