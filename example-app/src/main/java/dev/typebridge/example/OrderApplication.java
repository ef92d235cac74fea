package dev.typebridge.example;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The whole set-up. Typebridge registers itself, and finds the converters, validators and resolvers as beans. */
@ApplicationPath("api")
public class OrderApplication extends Application {}
