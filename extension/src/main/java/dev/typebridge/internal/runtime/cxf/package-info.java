/** Apache CXF, and TomEE around it. */
@NullMarked
package dev.typebridge.internal.runtime.cxf;

import org.jspecify.annotations.NullMarked;
