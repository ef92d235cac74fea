/** Jersey, also inside GlassFish, Payara and Helidon. */
@NullMarked
package dev.typebridge.internal.runtime.jersey;

import org.jspecify.annotations.NullMarked;
