/** What the converters from text share, and what they tell the engine. */
@NullMarked
package dev.typebridge.internal.text;

import org.jspecify.annotations.NullMarked;
