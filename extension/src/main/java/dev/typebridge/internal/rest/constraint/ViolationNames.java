package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.Outcome;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.validation.Validators;
import dev.typebridge.internal.validation.Violation;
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

    private final Resources resources;
    private final @Nullable Exchange exchange;
    private final ConstraintViolation<?> violation;
    private final List<Path.Node> nodes = new ArrayList<>();
    private final String message;

    private ViolationNames(
            Resources resources, @Nullable Exchange exchange, ConstraintViolation<?> violation, String message) {
        this.resources = resources;
        this.exchange = exchange;
        this.violation = violation;
        this.message = message;
        violation.getPropertyPath().forEach(nodes::add);
    }

    static Located locate(
            ConstraintViolation<?> violation, String message, Resources resources, @Nullable Exchange exchange) {
        return new ViolationNames(resources, exchange, violation, message).locate();
    }

    /** Gives the resource method or locator whose parameters a violation is about. */
    static Optional<ResourceMethod> methodOf(ConstraintViolation<?> violation, Resources resources) {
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

    private Located locate() {
        Optional<ResourceMethod> method = methodOf(violation, resources);
        if (method.isPresent()) {
            List<Declaration> parameters = method.get().parameters();
            return nodes.size() > 1 && nodes.get(1).getKind() == ElementKind.PARAMETER
                    ? within(
                            parameters.get(
                                    nodes.get(1).as(Path.ParameterNode.class).getParameterIndex()),
                            2)
                    : at(null, firstSource(parameters), "");
        }
        Class<?> root = violation.getRootBeanClass();
        List<Declaration> members = resources.of(root).members();
        Violation whole = Violation.of(violation, 0, message);
        return memberAt(members, 0)
                .map(member -> within(member, 1))
                .orElseGet(() -> at(null, firstSource(members), BodyPaths.of(TypeRef.of(root), whole)));
    }

    private Located within(Declaration declaration, int next) {
        Slot slot = declaration.slot();
        Violation rest = Violation.of(violation, next, message);
        if (slot.has(BeanParam.class)) {
            return memberAt(declaration.members(), next)
                    .map(member -> within(member, next + 1))
                    .orElseGet(
                            () -> at(declaration, firstSource(declaration.members()), BodyPaths.of(slot.type(), rest)));
        }
        Optional<Outcome<Object>> outcome = exchange == null ? Optional.empty() : exchange.outcomeOf(slot);
        if (outcome.isPresent()) {
            return new Located(declaration, outcome.get().locate(rest));
        }
        if (slot.isForResolver()) {
            return at(declaration, Source.HEADER, "");
        }
        return slot.isNamed()
                ? at(declaration, slot.source(), withFirstIndex(slot.name(), rest))
                : at(declaration, Source.BODY, BodyPaths.of(slot.type(), rest));
    }

    /** Gives a name such as {@code ids[1]}. What lies within an element was sent as one text, and has no name. */
    private static String withFirstIndex(String name, Violation violation) {
        for (Violation.Hop hop : violation.path()) {
            if (hop instanceof Violation.Element element && element.index() != null) {
                return PathWriter.index(name, element.index());
            }
        }
        return name;
    }

    private Optional<Declaration> memberAt(List<Declaration> members, int index) {
        return index < nodes.size() && nodes.get(index).getKind() == ElementKind.PROPERTY
                ? members.stream()
                        .filter(member ->
                                member.javaName().equals(nodes.get(index).getName()))
                        .findFirst()
                : Optional.empty();
    }

    /** A rule about several values is reported where they most likely are. */
    private static Source firstSource(List<Declaration> declarations) {
        List<Source> sources = declarations.stream()
                .flatMap(Declaration::flattened)
                .map(Declaration::slot)
                .filter(slot -> slot.isNamed() && !slot.isForResolver())
                .map(Slot::source)
                .toList();
        return Stream.concat(Stream.of(Source.FORM, Source.QUERY).filter(sources::contains), sources.stream())
                .findFirst()
                .orElse(Source.BODY);
    }

    private Located at(@Nullable Declaration declaration, Source source, String name) {
        return new Located(
                declaration, new InputError(source, name, Validators.codeOf(violation), message, null, true));
    }
}
