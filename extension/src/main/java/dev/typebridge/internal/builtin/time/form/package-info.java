/** The forms that a declaration or a setting asks a date or a time to have. */
@NullMarked
package dev.typebridge.internal.builtin.time.form;

import org.jspecify.annotations.NullMarked;
