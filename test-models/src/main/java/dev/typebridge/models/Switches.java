package dev.typebridge.models;

import lombok.Data;

@Data
public class Switches {
    private boolean isActive;
}
