package dev.typebridge.models;

import dev.typebridge.bind.NotBound;
import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.ToString;
import org.jspecify.annotations.Nullable;

/** Its builder has other names and types than its fields. */
@ToString
public class Renamed {
    private final String query;
    private final int size;

    @NotBound
    private final List<String> roles;

    @Builder
    private Renamed(String q, @Nullable Integer size, @Singular List<String> roles) {
        this.query = q;
        this.size = size == null ? 20 : size;
        this.roles = roles;
    }
}
