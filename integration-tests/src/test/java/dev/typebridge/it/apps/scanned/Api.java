package dev.typebridge.it.apps.scanned;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** An application with no set-up code: the runtime finds its classes. */
@ApplicationPath("api")
public class Api extends Application {}
