/** The one scan of a class's properties. Which of them may be read or written is for each consumer to decide. */
@NullMarked
package dev.typebridge.internal.bean;

import org.jspecify.annotations.NullMarked;
