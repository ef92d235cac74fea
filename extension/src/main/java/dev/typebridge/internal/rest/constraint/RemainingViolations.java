package dev.typebridge.internal.rest.constraint;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.ValidationGroups;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.rest.problem.LoggedFailure;
import dev.typebridge.internal.type.Types;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.executable.ExecutableType;
import jakarta.validation.executable.ValidateOnExecution;
import jakarta.ws.rs.core.Context;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the constraints of a request that failed to convert, since the runtime will never get to them. */
public final class RemainingViolations {

    private final Validator validator;
    private final Map<ParamDeclaration, Optional<Object>> values;
    private final List<ConstraintViolation<?>> found = new ArrayList<>();

    private RemainingViolations(Validator validator, Map<ParamDeclaration, Optional<Object>> values) {
        this.validator = validator;
        this.values = values;
    }

    /** Gives the violations of the values that are known. Nothing is said about any other parameter. */
    public static List<LocatedViolation> of(
            Services services, RequestState state, Map<ParamDeclaration, Optional<Object>> values) {
        Endpoint endpoint = Objects.requireNonNull(state.endpoint());
        ResourceClass resource = endpoint.resource();
        ResourceMethod method = endpoint.method();
        if (resource == null || method == null) {
            return List.of();
        }
        List<LocatedViolation> located = new ArrayList<>();
        quietly(() -> services.constraints().validators().ifPresent(validators -> {
            RemainingViolations swept =
                    new RemainingViolations(validators.in(state.request().language()), values);
            swept.checkMembers(resource.type(), resource.members(), List.of());
            if (isValidated(resource, method)) {
                instanceOf(resource, state, services)
                        .ifPresent(instance -> quietly(() -> swept.checkParameters(instance, method)));
                method.parameters().forEach(parameter -> swept.checkBean(parameter, List.of()));
            }
            ResourceIndex resources = services.shared(ResourceIndex.class, ResourceIndex::new);
            swept.found.forEach(violation ->
                    located.add(ViolationNames.locate(violation, violation.getMessage(), resources, state)));
        }));
        located.sort(LocatedViolation.ORDER);
        return located;
    }

    private static boolean isValidated(ResourceClass resource, ResourceMethod method) {
        return Stream.<AnnotatedElement>of(method.method(), resource.type())
                .map(element -> element.getAnnotation(ValidateOnExecution.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(setting -> Stream.of(setting.type()).anyMatch(type -> type != ExecutableType.NONE))
                .orElse(true);
    }

    private static Optional<Object> instanceOf(ResourceClass resource, RequestState state, Services services) {
        return state.request().context().getUriInfo().getMatchedResources().stream()
                .limit(1)
                .filter(resource.type()::isInstance)
                .findFirst()
                .or(() -> services.discovered().beans().apply(resource.type()));
    }

    private void checkParameters(Object instance, ResourceMethod method) {
        List<ParamDeclaration> parameters = method.parameters();
        Object[] arguments = parameters.stream()
                .map(parameter -> values.getOrDefault(parameter, Optional.empty())
                        .orElse(Types.nothing(parameter.spec().type().rawType())))
                .toArray();
        // A rule about several parameters cannot be trusted while one of them is only a stand-in.
        boolean allKnown = parameters.stream()
                .allMatch(parameter ->
                        values.containsKey(parameter) || parameter.spec().has(Context.class));
        for (ConstraintViolation<Object> violation :
                validator.forExecutables().validateParameters(instance, method.method(), arguments)) {
            Iterator<Path.Node> path = violation.getPropertyPath().iterator();
            path.next();
            Path.Node subject = path.next();
            boolean isAboutOne = subject.getKind() == ElementKind.PARAMETER
                    && !(violation.getInvalidValue() instanceof Object[] all
                            && all.length == arguments.length
                            && Arrays.equals(all, arguments));
            if (isAboutOne
                    ? values.containsKey(
                            parameters.get(subject.as(Path.ParameterNode.class).getParameterIndex()))
                    : allKnown) {
                found.add(violation);
            }
        }
    }

    private void checkBean(ParamDeclaration bean, List<Class<?>> groups) {
        if (!bean.members().isEmpty() && bean.spec().isValidated()) {
            List<Class<?>> converted = ValidationGroups.of(bean.spec().type());
            checkMembers(bean.spec().type().rawType(), bean.members(), converted.isEmpty() ? groups : converted);
        }
    }

    private void checkMembers(Class<?> type, List<ParamDeclaration> members, List<Class<?>> groups) {
        for (ParamDeclaration member : members) {
            if (values.containsKey(member)) {
                quietly(() -> found.addAll(validator.validateValue(
                        type,
                        member.javaName(),
                        Objects.requireNonNull(values.get(member)).orElse(null),
                        groups.toArray(Class<?>[]::new))));
            }
            checkBean(member, groups);
        }
    }

    /** The request is bad in any case, and a validator may well stumble over the gaps in it. */
    private static void quietly(Runnable validation) {
        try {
            validation.run();
        } catch (ValidationException | IllegalArgumentException e) {
            Log.get()
                    .log(
                            System.Logger.Level.DEBUG,
                            "Some constraints of a bad request were not checked",
                            LoggedFailure.of(e));
        }
    }
}
