package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.DefaultBindingResult;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.validation.Validators;
import dev.typebridge.internal.validation.ViolationPath;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.ws.rs.BeanParam;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a violation's property path to the name that the client used. */
final class ViolationNames {

    private final ResourceIndex resources;
    private final @Nullable RequestState state;
    private final ConstraintViolation<?> violation;
    private final List<Path.Node> nodes = new ArrayList<>();
    private final String message;

    private ViolationNames(
            ResourceIndex resources, @Nullable RequestState state, ConstraintViolation<?> violation, String message) {
        this.resources = resources;
        this.state = state;
        this.violation = violation;
        this.message = message;
        violation.getPropertyPath().forEach(nodes::add);
    }

    static LocatedViolation locate(
            ConstraintViolation<?> violation, String message, ResourceIndex resources, @Nullable RequestState state) {
        return new ViolationNames(resources, state, violation, message).locate();
    }

    /** Gives the resource method or locator whose parameters a violation is about. */
    static Optional<ResourceMethod> methodOf(ConstraintViolation<?> violation, ResourceIndex resources) {
        Iterator<Path.Node> path = violation.getPropertyPath().iterator();
        Path.Node first = path.hasNext() ? path.next() : null;
        if (first == null || first.getKind() != ElementKind.METHOD) {
            return Optional.empty();
        }
        List<Class<?>> types = first.as(Path.MethodNode.class).getParameterTypes();
        return resources.of(violation.getRootBeanClass()).methods().entrySet().stream()
                .filter(entry -> entry.getValue().method().getName().equals(first.getName()))
                .filter(entry -> entry.getKey().contains(types)
                        || List.of(entry.getValue().method().getParameterTypes())
                                .equals(types))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private LocatedViolation locate() {
        Optional<ResourceMethod> method = methodOf(violation, resources);
        if (method.isPresent()) {
            List<ParamDeclaration> parameters = method.get().parameters();
            return nodes.size() > 1 && nodes.get(1).getKind() == ElementKind.PARAMETER
                    ? within(
                            parameters.get(
                                    nodes.get(1).as(Path.ParameterNode.class).getParameterIndex()),
                            2)
                    : at(null, firstSource(parameters), "");
        }
        Class<?> root = violation.getRootBeanClass();
        List<ParamDeclaration> members = resources.of(root).members();
        ViolationPath whole = ViolationPath.of(violation, 0);
        return memberAt(members, 0)
                .map(member -> within(member, 1))
                .orElseGet(() -> at(null, firstSource(members), BodyPaths.of(TypeRef.of(root), whole)));
    }

    private LocatedViolation within(ParamDeclaration declaration, int next) {
        ParamSpec spec = declaration.spec();
        ViolationPath rest = ViolationPath.of(violation, next);
        if (spec.has(BeanParam.class)) {
            return memberAt(declaration.members(), next)
                    .map(member -> within(member, next + 1))
                    .orElseGet(
                            () -> at(declaration, firstSource(declaration.members()), BodyPaths.of(spec.type(), rest)));
        }
        Optional<DefaultBindingResult<Object>> outcome = state == null ? Optional.empty() : state.outcomeOf(spec);
        if (outcome.isPresent()) {
            return new LocatedViolation(declaration, outcome.get().locate(rest, Validators.codeOf(violation), message));
        }
        if (spec.isForResolver()) {
            return at(declaration, Source.HEADER, "");
        }
        return spec.isNamed()
                ? at(declaration, spec.source(), withFirstIndex(spec.name(), rest))
                : at(declaration, Source.BODY, BodyPaths.of(spec.type(), rest));
    }

    /** Gives a name such as {@code ids[1]}. What lies within an element was sent as one text, and has no name. */
    private static String withFirstIndex(String name, ViolationPath violation) {
        for (ViolationPath.Hop hop : violation.hops()) {
            if (hop instanceof ViolationPath.Element element && element.index() != null) {
                return PathWriter.index(name, element.index());
            }
        }
        return name;
    }

    private Optional<ParamDeclaration> memberAt(List<ParamDeclaration> members, int index) {
        return index < nodes.size() && nodes.get(index).getKind() == ElementKind.PROPERTY
                ? members.stream()
                        .filter(member ->
                                member.javaName().equals(nodes.get(index).getName()))
                        .findFirst()
                : Optional.empty();
    }

    /** A rule about several values is reported where they most likely are. */
    private static Source firstSource(List<ParamDeclaration> declarations) {
        List<Source> sources = declarations.stream()
                .flatMap(ParamDeclaration::flattened)
                .map(ParamDeclaration::spec)
                .filter(spec -> spec.isNamed() && !spec.isForResolver())
                .map(ParamSpec::source)
                .toList();
        return Stream.concat(Stream.of(Source.FORM, Source.QUERY).filter(sources::contains), sources.stream())
                .findFirst()
                .orElse(Source.BODY);
    }

    private LocatedViolation at(@Nullable ParamDeclaration declaration, Source source, String name) {
        return new LocatedViolation(
                declaration, new InputError(source, name, Validators.codeOf(violation), message, null, true));
    }
}
