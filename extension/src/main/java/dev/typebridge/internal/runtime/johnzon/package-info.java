/** Apache Johnzon, the JSON-B provider of TomEE. */
@NullMarked
package dev.typebridge.internal.runtime.johnzon;

import org.jspecify.annotations.NullMarked;
