package dev.typebridge.internal.binding.input;

/** A part of a multipart form that has no file name. A member that wants a part gets that; any other gets the text. */
public record TextPart(String text, Object part) {}
