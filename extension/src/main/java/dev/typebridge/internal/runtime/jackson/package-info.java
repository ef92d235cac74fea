/** What Jackson keeps in private fields. */
@NullMarked
package dev.typebridge.internal.runtime.jackson;

import org.jspecify.annotations.NullMarked;
