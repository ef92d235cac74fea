/** The optional bridge to Bean Validation. */
@NullMarked
package dev.typebridge.internal.validation;

import org.jspecify.annotations.NullMarked;
