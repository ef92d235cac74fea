/** Finds out, by reflection, what an application's class lets a binding write. */
@NullMarked
package dev.typebridge.internal.binding.member;

import org.jspecify.annotations.NullMarked;
