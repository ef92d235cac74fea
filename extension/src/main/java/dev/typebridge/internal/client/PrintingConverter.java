package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.ws.rs.ext.ParamConverter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints a value for whichever of some declarations it belongs to, as long as they agree on its text. */
@ParamConverter.Lazy
final class PrintingConverter implements ParamConverter<Object> {

    /**
     * A declaration that the value may belong to.
     *
     * @param printers one for each layer; empty if Typebridge does not print it
     */
    private record Choice(ClientArgument argument, List<TypeRef<?>> layers, List<ArgumentPrinter> printers) {

        boolean isOverwritten() {
            return argument.isRewritten() && !printers.isEmpty();
        }
    }

    private final List<Choice> choices;
    private final ClientContext parts;
    private final Function<Object, String> otherwise;

    PrintingConverter(
            List<ClientArgument> candidates,
            ClientParamOwners claims,
            ClientContext parts,
            Function<Object, String> otherwise) {
        this.parts = parts;
        this.otherwise = otherwise;
        Map<List<Object>, Choice> distinct = new LinkedHashMap<>();
        for (ClientArgument each : candidates) {
            distinct.computeIfAbsent(List.of(each.spec(), each.isRewritten()), key -> choiceOf(each, claims));
        }
        this.choices = List.copyOf(distinct.values());
    }

    private Choice choiceOf(ClientArgument argument, ClientParamOwners claims) {
        List<TypeRef<?>> layers = parts.dialect().convertsElements()
                ? argument.spec().layers()
                : List.of(argument.spec().type());
        List<ArgumentPrinter> printers = claims.printerOf(argument.spec()).stream()
                .flatMap(whole -> IntStream.range(0, layers.size())
                        .mapToObj(layer -> layer == 0 ? whole : ofPart(argument, layer)))
                .toList();
        return new Choice(argument, layers, printers);
    }

    private ArgumentPrinter ofPart(ClientArgument argument, int layer) {
        ParamSpec spec = argument.spec();
        if (parts.printers().printsByItself(spec, layer)) {
            return parts.printers()
                    .ofValues(spec.withType(spec.layers().get(layer)))
                    .naming(spec);
        }
        return value -> {
            if (argument.isRewritten()) {
                return List.of();
            }
            throw new DeclarationException(argument.declaration().place() + " is one text, but this client takes it"
                    + " apart. Move the parameter to the method that sends the request.");
        };
    }

    @Override
    public Object fromString(String text) {
        throw new UnsupportedOperationException("A client only prints its parameters");
    }

    @Override
    public @Nullable String toString(@Nullable Object value) {
        List<Choice> fitting = choices.stream()
                .filter(each -> ArgumentMatcher.layerOf(each.layers(), value) >= 0)
                .toList();
        if (fitting.isEmpty()) {
            // The entries of a map, which Quarkus would send under their keys.
            boolean isEntry = !choices.isEmpty()
                    && choices.stream()
                            .allMatch(each -> each.isOverwritten()
                                    && Map.class.isAssignableFrom(
                                            each.layers().get(0).rawType()));
            return isEntry ? parts.bundles().textOf(List.of()) : asTheClientWould(value);
        }
        List<Choice> binding =
                fitting.stream().filter(each -> !each.isOverwritten()).toList();
        Choice first = (binding.isEmpty() ? fitting : binding).get(0);
        String text = print(first, value);
        for (Choice other : binding.subList(Math.min(1, binding.size()), binding.size())) {
            if (!Objects.equals(text, print(other, value))) {
                throw new DeclarationException(first.argument().declaration().place() + " and "
                        + other.argument().declaration().place() + " are printed differently, but this client does not"
                        + " tell them apart. Put each format annotation beside the parameter's own annotation, or move"
                        + " one method to another interface.");
            }
        }
        return text;
    }

    private @Nullable String print(Choice choice, @Nullable Object value) {
        return choice.printers().isEmpty()
                ? asTheClientWould(value)
                : parts.bundles()
                        .textOf(choice.printers()
                                .get(ArgumentMatcher.layerOf(choice.layers(), value))
                                .print(value));
    }

    private @Nullable String asTheClientWould(@Nullable Object value) {
        return value == null ? null : otherwise.apply(value);
    }
}
