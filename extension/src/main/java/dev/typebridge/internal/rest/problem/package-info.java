/** Collects the errors of a request, and writes them as an RFC 9457 response. */
@NullMarked
package dev.typebridge.internal.rest.problem;

import org.jspecify.annotations.NullMarked;
