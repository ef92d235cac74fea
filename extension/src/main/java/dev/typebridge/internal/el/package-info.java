/** The optional bridge to the Expression Language. */
@NullMarked
package dev.typebridge.internal.el;

import org.jspecify.annotations.NullMarked;
