/** The optional bridge to MicroProfile Config. */
@NullMarked
package dev.typebridge.internal.config;

import org.jspecify.annotations.NullMarked;
