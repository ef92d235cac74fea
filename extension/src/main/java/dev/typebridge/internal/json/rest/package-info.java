/** Hands the JSON integrations to a REST server or client. */
@NullMarked
package dev.typebridge.internal.json.rest;

import org.jspecify.annotations.NullMarked;
