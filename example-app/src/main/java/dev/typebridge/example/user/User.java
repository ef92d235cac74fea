package dev.typebridge.example.user;

/** A member of the sales staff. */
public record User(String name) {}
