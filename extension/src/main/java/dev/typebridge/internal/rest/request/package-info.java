/** The values of one request: its URI, headers, language and form. */
@NullMarked
package dev.typebridge.internal.rest.request;

import org.jspecify.annotations.NullMarked;
