/** An argument resolver for the caller. */
@NullMarked
package dev.typebridge.example.user;

import org.jspecify.annotations.NullMarked;
