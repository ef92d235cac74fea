/** The chain of factories, and the snapshots that cache what is resolved from it. */
@NullMarked
package dev.typebridge.internal.engine;

import org.jspecify.annotations.NullMarked;
