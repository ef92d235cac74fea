/** Takes a form from a servlet container, and gives it back. */
@NullMarked
package dev.typebridge.internal.runtime.servlet;

import org.jspecify.annotations.NullMarked;
