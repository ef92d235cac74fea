/** A tea wholesaler's order service. Start reading at {@link dev.typebridge.example.orders.OrderResource}. */
@NullMarked
package dev.typebridge.example;

import org.jspecify.annotations.NullMarked;
