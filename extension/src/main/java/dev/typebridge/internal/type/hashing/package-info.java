/** Fills sets and maps in linear time, whatever the hash codes of their keys. */
@NullMarked
package dev.typebridge.internal.type.hashing;

import org.jspecify.annotations.NullMarked;
