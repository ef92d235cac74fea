/** Arrays, collections, streams, maps and optionals. */
@NullMarked
package dev.typebridge.internal.builtin.container;

import org.jspecify.annotations.NullMarked;
