/** What resource classes declare, read by reflection once. */
@NullMarked
package dev.typebridge.internal.rest.model;

import org.jspecify.annotations.NullMarked;
