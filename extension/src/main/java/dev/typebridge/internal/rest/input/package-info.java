/** Decides who fills each parameter, and reads those that are Typebridge's. */
@NullMarked
package dev.typebridge.internal.rest.input;

import org.jspecify.annotations.NullMarked;
