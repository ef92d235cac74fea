package dev.typebridge.internal.openapi;

import dev.typebridge.internal.binding.input.Source;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * One name that a request may send for a bound object.
 *
 * @param isMap whether the name is followed by keys in brackets
 */
record BoundKey(Source source, String name, Schema schema, boolean required, boolean isMap, boolean isFile) {}
