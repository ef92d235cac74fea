/** Finds the mistakes in resource classes at deployment. */
@NullMarked
package dev.typebridge.internal.rest.check;

import org.jspecify.annotations.NullMarked;
