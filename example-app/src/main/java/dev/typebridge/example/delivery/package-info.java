/** Delivery quotes: a resource that has settings, and an interface that its clients share. */
@NullMarked
package dev.typebridge.example.delivery;

import org.jspecify.annotations.NullMarked;
