/** RESTEasy, inside WildFly and Open Liberty. */
@NullMarked
package dev.typebridge.internal.runtime.resteasy;

import org.jspecify.annotations.NullMarked;
