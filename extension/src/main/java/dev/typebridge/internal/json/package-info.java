/** What JSON-B and Jackson share: which types the application spells, and the mistakes in a body. */
@NullMarked
package dev.typebridge.internal.json;

import org.jspecify.annotations.NullMarked;
