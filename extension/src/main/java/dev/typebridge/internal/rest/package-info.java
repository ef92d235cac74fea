/** The providers that connect the converters to a Jakarta REST runtime. */
@NullMarked
package dev.typebridge.internal.rest;

import org.jspecify.annotations.NullMarked;
