/** Configuration: the library's own settings, and the values behind {@code @Setting}. */
@NullMarked
package dev.typebridge.internal.config;

import org.jspecify.annotations.NullMarked;
