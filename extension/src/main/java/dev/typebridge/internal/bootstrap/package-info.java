/** Assembles an engine from the built-in factories and the application's. */
@NullMarked
package dev.typebridge.internal.bootstrap;

import org.jspecify.annotations.NullMarked;
