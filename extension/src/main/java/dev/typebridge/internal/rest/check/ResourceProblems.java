package dev.typebridge.internal.rest.check;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.input.MethodRoles;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractors;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.text.SpringLeftovers;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.ws.rs.BeanParam;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The mistakes in some resource classes. */
final class ResourceProblems {

    private static final String MARKER = "@HeaderParam(ArgumentResolver.SLOT) ";

    private final ParamExtractors extractors;
    private final RuntimeRules rules;
    private final ResourceIndex resources;
    private final Consumer<String> warnings;

    /** Each text, and whether it is certainly a mistake. */
    private final Map<String, Boolean> found = new LinkedHashMap<>();

    ResourceProblems(
            ParamExtractors extractors, RuntimeRules rules, ResourceIndex resources, Consumer<String> warnings) {
        this.rules = rules;
        this.resources = resources;
        this.extractors = extractors;
        this.warnings = warnings;
    }

    void examine(ResourceClass resource) {
        resource.declarations().forEach(declaration -> {
            examine(declaration);
            MarkProblems.of(declaration, resource, extractors.ownerOf(declaration.spec()))
                    .ifPresent(problem -> add(declaration, problem, true));
        });
        resource.members().forEach(this::examineBeforeFilters);
        warnOfEarlyLookups(resource);
        resource.declarations()
                .filter(declaration -> isOurs(declaration.spec()))
                .forEach(declaration ->
                        rules.problemWith(declaration, resource).ifPresent(problem -> add(declaration, problem, true)));
        for (ResourceMethod method : resource.methods().values()) {
            if (method.isLocator()) {
                method.parameters().forEach(this::examineBeforeFilters);
            } else if (method.parameters().size() > 1 && hasEntity(method)) {
                examineBodies(method);
            }
        }
    }

    private void examine(ParamDeclaration declaration) {
        if (declaration.spec().has(BeanParam.class)
                && declaration.spec().type().rawType().isRecord()
                && !rules.fillsRecords()) {
            warnings.accept(declaration.place()
                    + ": This runtime may not be able to fill a record as a @BeanParam. Write @Bind in its place.");
        }
        SpringLeftovers.on(declaration.spec().type())
                .forEach(warning -> warnings.accept(declaration.place() + ": " + warning));
        ParamOwner paramOwner = extractors.ownerOf(declaration.spec());
        if (paramOwner instanceof ParamOwner.Mistake mistake) {
            add(declaration, mistake.message(), mistake.isCertain());
        } else if (paramOwner instanceof ParamOwner.Ours ours && ours.extractor() instanceof ValueExtractor value) {
            value.problemWithDefault(warning -> warnings.accept(declaration.place() + ": " + warning))
                    .ifPresent(problem -> add(declaration, problem, false));
        }
    }

    /** Fields and a locator's parameters are filled before the request is matched, let alone authorized. */
    private void examineBeforeFilters(ParamDeclaration outer) {
        for (ParamDeclaration declaration : outer.flattened().toList()) {
            ParamSpec spec = declaration.spec();
            if (spec.isForResolver() || (spec.isEntity() && isOurs(spec)) || hasResolvedMembers(spec)) {
                add(
                        declaration,
                        "It would be needed before the request filters have run. Make it a parameter of the resource"
                                + " methods.",
                        true);
            }
        }
    }

    /** A request filter checks the roles of a resource that is no enterprise bean, and these look-ups come before it. */
    private void warnOfEarlyLookups(ResourceClass resource) {
        resource.declarations()
                .filter(declaration ->
                        declaration.spec().element().annotation(Lookup.class).isPresent())
                .filter(resource::isFilledBeforeFilters)
                .filter(declaration -> restrictsRoles(resource))
                .forEach(declaration -> warnings.accept(declaration.place()
                        + ": It may be looked up before the caller's role is checked, and then tells any caller which ids"
                        + " exist. Make it a parameter of the resource methods."));
    }

    private boolean restrictsRoles(ResourceClass resource) {
        return resources.reachableFrom(List.of(resource.type())).stream()
                .flatMap(each -> each.methods().values().stream())
                .anyMatch(method -> MethodRoles.declaredFor(method.method()).isPresent());
    }

    private static boolean hasEntity(ResourceMethod method) {
        for (ParamDeclaration parameter : method.parameters()) {
            if (parameter.spec().isEntity()) {
                return true;
            }
        }
        return false;
    }

    private void examineBodies(ResourceMethod method) {
        List<ParamDeclaration> contenders = method.parameters().stream()
                .filter(parameter -> parameter.spec().isEntity())
                .filter(parameter ->
                        isOurs(parameter.spec()) || parameter.spec().isSurelyEntity())
                // A real body has no other way in, and after it @Bind has the fewest.
                .sorted(Comparator.comparingInt(parameter ->
                        !isOurs(parameter.spec()) ? 0 : parameter.spec().has(Bind.class) ? 1 : 2))
                .toList();
        contenders.stream()
                .skip(1)
                .filter(parameter -> isOurs(parameter.spec()))
                .forEach(parameter -> add(
                        parameter,
                        "It takes the place of the request's body, and so does "
                                + contenders.get(0).spec().type() + ". Write instead: " + besideBody(parameter),
                        true));
    }

    private static String besideBody(ParamDeclaration parameter) {
        ParamSpec spec = parameter.spec();
        String rest = spec.type().annotations().stream()
                        .filter(annotation -> !(annotation instanceof Bind))
                        .map(annotation -> "@" + annotation.annotationType().getSimpleName() + " ")
                        .collect(Collectors.joining())
                + spec.type() + " " + parameter.javaName();
        Bind bind = spec.type().annotation(Bind.class).orElse(null);
        if (bind == null) {
            return MARKER + rest;
        }
        String marked = MARKER + textOf(bind) + " " + rest;
        // A parameter annotation has no place for these, and without them a client could write more.
        return bind.strict() || bind.only().length > 0
                ? marked
                : marked + "; or, for the query alone: @QueryParam(\""
                        + (bind.value().isEmpty() ? "*" : bind.value()) + "\") @DefaultValue(\"\") " + rest;
    }

    private static String textOf(Bind bind) {
        StringJoiner text = new StringJoiner(", ", "@Bind(", ")").setEmptyValue("@Bind");
        if (!bind.value().isEmpty()) {
            text.add("value = \"" + bind.value() + '"');
        }
        if (bind.strict()) {
            text.add("strict = true");
        }
        if (bind.only().length > 0) {
            text.add("only = {\"" + String.join("\", \"", bind.only()) + "\"}");
        }
        return text.toString();
    }

    private boolean hasResolvedMembers(ParamSpec spec) {
        return extractors.ownerOf(spec) instanceof ParamOwner.Ours ours
                && ours.extractor() instanceof ObjectExtractor object
                && object.hasResolvedMembers();
    }

    private boolean isOurs(ParamSpec spec) {
        return spec.has(Bind.class) || extractors.ownerOf(spec) instanceof ParamOwner.Ours;
    }

    private void add(ParamDeclaration declaration, String problem, boolean isCertain) {
        // The binder's mistakes come as a report of their own, whose heading and numbers would confuse this one's.
        Problems.itemsOf(problem).forEach(item -> found.put(declaration.place() + ": " + item, isCertain));
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    boolean hasCertain() {
        return found.containsValue(true);
    }

    void addTo(Problems problems, String doubt) {
        found.forEach((text, isCertain) -> problems.add(isCertain ? text : text + doubt));
    }

    DeclarationException toException() {
        Problems problems = new Problems();
        addTo(problems, "");
        return problems.toException();
    }
}
