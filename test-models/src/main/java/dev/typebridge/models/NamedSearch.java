package dev.typebridge.models;

import java.beans.ConstructorProperties;
import lombok.Builder;
import lombok.NonNull;
import lombok.Value;

/** Has the names of its constructor's parameters, so binding needs no builder. */
@Value
@Builder
public class NamedSearch {
    String q;

    @Builder.Default
    int size = 20;

    @ConstructorProperties({"q", "size"})
    NamedSearch(@NonNull String q, int size) {
        this.q = q;
        this.size = size;
    }
}
