/** The texts that an application chose for its types, which JSON bodies, clients and OpenAPI all follow. */
@NullMarked
package dev.typebridge.internal.codec;

import org.jspecify.annotations.NullMarked;
