/** The optional look-up of JPA entities by their identifiers. */
@NullMarked
package dev.typebridge.internal.jpa;

import org.jspecify.annotations.NullMarked;
