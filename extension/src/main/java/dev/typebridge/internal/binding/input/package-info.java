/** What a client sends: its sources, the grammar of its names, and what can be wrong with them. */
@NullMarked
package dev.typebridge.internal.binding.input;

import org.jspecify.annotations.NullMarked;
