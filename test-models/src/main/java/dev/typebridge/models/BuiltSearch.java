package dev.typebridge.models;

import dev.typebridge.bind.NotBound;
import jakarta.validation.constraints.Max;
import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.Value;
import org.jspecify.annotations.Nullable;

@Value
@Builder
public class BuiltSearch {
    @Nullable
    String q;

    @Max(100)
    @Builder.Default
    int size = 20;

    @Singular
    List<String> tags;

    @NotBound
    @Builder.Default
    String role = "guest";

    boolean isActive;
}
