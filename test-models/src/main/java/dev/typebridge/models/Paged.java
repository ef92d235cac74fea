package dev.typebridge.models;

import lombok.Builder;
import lombok.Getter;
import lombok.ToString;
import lombok.experimental.SuperBuilder;

@Getter
@ToString
@SuperBuilder
public class Paged {
    @Builder.Default
    private final int size = 20;
}
