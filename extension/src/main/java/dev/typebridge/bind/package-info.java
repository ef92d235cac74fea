/** Binds maps of names and values into records and beans, and reads nested maps by path. */
@NullMarked
package dev.typebridge.bind;

import org.jspecify.annotations.NullMarked;
