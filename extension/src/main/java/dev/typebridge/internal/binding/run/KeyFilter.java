package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.Source;
import java.util.List;
import java.util.Set;

/**
 * Which names a binding reads.
 *
 * @param defaults the sources of members that name none
 * @param foreign names that others read, so that they are not unknown
 */
public record KeyFilter(String prefix, boolean strict, List<Source> defaults, Set<String> foreign) {

    public static final KeyFilter PLAIN = new KeyFilter("", false, List.of(Source.FORM), Set.of());
}
