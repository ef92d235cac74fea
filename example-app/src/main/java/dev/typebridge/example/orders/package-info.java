/** Listing, searching and placing orders. */
@NullMarked
package dev.typebridge.example.orders;

import org.jspecify.annotations.NullMarked;
