/** What is for sale, and the converter that looks it up. */
@NullMarked
package dev.typebridge.example.catalogue;

import org.jspecify.annotations.NullMarked;
