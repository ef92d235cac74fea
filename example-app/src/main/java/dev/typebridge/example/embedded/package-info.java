/** Runs the service without an application server. The WAR leaves this package out. */
@NullMarked
package dev.typebridge.example.embedded;

import org.jspecify.annotations.NullMarked;
