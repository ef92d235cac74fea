package dev.typebridge.internal.settings;

/** How much input is accepted. Each component is the setting of the same name under {@code typebridge.limits}. */
public record Limits(
        int text,
        int digits,
        int exponent,
        int items,
        int keys,
        int values,
        int depth,
        int name,
        int errors,
        int formBytes,
        int multipartBytes) {}
