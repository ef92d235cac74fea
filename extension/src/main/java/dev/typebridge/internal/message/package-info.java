/** The message catalogue, and the exceptions and reports that are made from it. */
@NullMarked
package dev.typebridge.internal.message;

import org.jspecify.annotations.NullMarked;
