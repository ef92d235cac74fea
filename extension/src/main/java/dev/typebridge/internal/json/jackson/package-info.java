/** Applies the application's spellings and format annotations to Jackson 2. */
@NullMarked
package dev.typebridge.internal.json.jackson;

import org.jspecify.annotations.NullMarked;
