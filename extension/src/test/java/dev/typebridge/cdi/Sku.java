package dev.typebridge.cdi;

/** A type that no convention reads, and that tells which converter made it. */
public record Sku(String code, String maker) {}
