package dev.typebridge.models;

import lombok.Getter;
import lombok.NonNull;
import lombok.ToString;
import lombok.experimental.SuperBuilder;

@Getter
@ToString(callSuper = true)
@SuperBuilder
public class PagedSearch extends Paged {
    @NonNull
    private final String q;
}
