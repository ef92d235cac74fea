/** What one application has: its converters, validators and resolvers. */
@NullMarked
package dev.typebridge.internal.application;

import org.jspecify.annotations.NullMarked;
