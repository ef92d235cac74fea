/** Corrects the MicroProfile OpenAPI document for what Typebridge binds. */
@NullMarked
package dev.typebridge.internal.openapi;

import org.jspecify.annotations.NullMarked;
