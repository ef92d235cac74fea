/** Finds the adapter for a runtime or a JSON provider. Only this package and those below it know a vendor. */
@NullMarked
package dev.typebridge.internal.runtime;

import org.jspecify.annotations.NullMarked;
