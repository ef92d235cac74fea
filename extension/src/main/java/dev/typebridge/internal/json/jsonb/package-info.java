/** Applies the application's spellings around any JSON-B provider. */
@NullMarked
package dev.typebridge.internal.json.jsonb;

import org.jspecify.annotations.NullMarked;
