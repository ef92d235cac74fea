/** Reports constraint violations under the request's own names. Loaded only where Bean Validation is present. */
@NullMarked
package dev.typebridge.internal.rest.constraint;

import org.jspecify.annotations.NullMarked;
