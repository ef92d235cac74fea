/** Quarkus REST and its client. */
@NullMarked
package dev.typebridge.internal.runtime.quarkus;

import org.jspecify.annotations.NullMarked;
