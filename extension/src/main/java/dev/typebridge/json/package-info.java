/** Explicit registration with JSON-B and Jackson 2. Each class needs only its own library. */
@NullMarked
package dev.typebridge.json;

import org.jspecify.annotations.NullMarked;
