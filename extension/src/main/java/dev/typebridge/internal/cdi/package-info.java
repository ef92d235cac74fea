/** Finds converter beans, offers the library's own, and checks the deployment. */
@NullMarked
package dev.typebridge.internal.cdi;

import org.jspecify.annotations.NullMarked;
