package dev.typebridge.it.apps.domain;

public enum Color {
    RED,
    PINK,
    DARK_BLUE
}
