/** Request binding for Jakarta REST resources. The bridge registers itself: applications need no set-up code. */
@NullMarked
package dev.typebridge.rest;

import org.jspecify.annotations.NullMarked;
