/** Corrects the arguments of a method where a runtime does not leave every container to its converter. */
@NullMarked
package dev.typebridge.internal.runtime.arguments;

import org.jspecify.annotations.NullMarked;
