/** Prints the parameters of MicroProfile REST clients, and reads a refusal back. */
@NullMarked
package dev.typebridge.internal.client;

import org.jspecify.annotations.NullMarked;
