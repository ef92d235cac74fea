/** The settings and limits. */
@NullMarked
package dev.typebridge.internal.settings;

import org.jspecify.annotations.NullMarked;
