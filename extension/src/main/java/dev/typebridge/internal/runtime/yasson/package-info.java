/** Eclipse Yasson, the JSON-B provider of the other runtimes. */
@NullMarked
package dev.typebridge.internal.runtime.yasson;

import org.jspecify.annotations.NullMarked;
