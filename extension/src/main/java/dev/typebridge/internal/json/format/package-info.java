/** Gives JSON-B's format annotations their meaning outside JSON. */
@NullMarked
package dev.typebridge.internal.json.format;

import org.jspecify.annotations.NullMarked;
