package dev.typebridge.internal.rest.check;

import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceMethod;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the declarations whose annotations would have no effect where they stand. */
final class MarkProblems {

    private MarkProblems() {}

    static Optional<String> of(ParamDeclaration declaration, ResourceClass resource, ParamOwner owner) {
        ParamSpec spec = declaration.spec();
        if (spec.type()
                .annotation(BindName.class)
                .filter(name -> !name.value().equals(spec.name()))
                .isPresent()) {
            return Optional.of(
                    "@BindName names the members of bound objects. A parameter has the name in its own annotation, as in @QueryParam(\"name\"): remove @BindName.");
        }
        if (owner instanceof ParamOwner.Ours ours
                && ours.extractor() instanceof ObjectExtractor object
                && object.lacksDefault()
                && resource.methods().values().stream()
                        .filter(method -> !method.isLocator())
                        .noneMatch(method ->
                                method.parameters().stream().anyMatch(parameter -> reaches(parameter, declaration)))) {
            return Optional.of("There is no converter from String to " + spec.type() + ". "
                    + ParamExtractors.remedyForObject(spec));
        }
        return spec.has(Required.class) ? ofRequired(declaration, resource) : Optional.empty();
    }

    /** Every runtime lets an argument be set, and the fields of a {@code @BeanParam} in it. */
    private static boolean reaches(ParamDeclaration outer, ParamDeclaration wanted) {
        return outer.equals(wanted)
                || outer.members().stream()
                        .anyMatch(member -> member.site() == ParamDeclaration.Site.FIELD && reaches(member, wanted));
    }

    private static Optional<String> ofRequired(ParamDeclaration declaration, ResourceClass resource) {
        ParamSpec spec = declaration.spec();
        if (!spec.isNamed() || spec.isForResolver()) {
            return Optional.of(
                    "@Required is for a named parameter or a member. Put it on the members, or use @NotNull.");
        }
        if (spec.defaultValue() != null && !spec.defaultValue().isBlank()) {
            return Optional.of("@DefaultValue stands in for the value that @Required demands. Remove one of the two.");
        }
        boolean beforeLocator = resource.methods().values().stream()
                .filter(ResourceMethod::isLocator)
                .flatMap(locator -> Stream.concat(locator.parameters().stream(), resource.members().stream()))
                .flatMap(ParamDeclaration::flattened)
                .anyMatch(declaration::equals);
        return beforeLocator
                ? Optional.of(
                        "@Required is checked after the sub-resource locator has run. Move the parameter to the resource methods.")
                : Optional.empty();
    }
}
