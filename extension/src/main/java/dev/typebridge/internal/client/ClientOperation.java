package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method of a client's interface.
 *
 * @param bound its {@code @Bind} parameter, if that is in the place of the body
 * @param hasResolvedEntity whether the parameter in the place of the body is an argument resolver's
 * @param takesForm whether the members of a {@code @Bind} object go into a form, rather than the query
 * @param dropped the members of its beans that the client does not send
 */
record ClientOperation(
        List<ClientArgument> arguments,
        @Nullable ClientArgument bound,
        boolean hasResolvedEntity,
        boolean takesForm,
        List<BeanMember> dropped) {

    private static final List<Class<? extends Annotation>> WITH_BODY = List.of(POST.class, PUT.class, PATCH.class);

    static ClientOperation of(
            Class<?> api, ResourceMethod declared, ClientDialect dialect, Predicate<ParamSpec> isResolved) {
        List<ClientArgument> arguments = ClientArgument.of(declared, dialect);
        ClientArgument bound = arguments.stream()
                .filter(each -> each.spec().isEntity() && each.spec().has(Bind.class))
                .findFirst()
                .orElse(null);
        Method method = declared.method();
        boolean takesForm = WITH_BODY.stream().anyMatch(method::isAnnotationPresent)
                && consumesForm(api, method)
                && arguments.stream().noneMatch(each -> each.spec().isSurelyEntity());
        List<BeanMember> dropped = declared.parameters().stream()
                .flatMap(parameter -> BeanMember.droppedFrom(parameter, dialect).stream())
                .toList();
        boolean hasResolvedEntity = bound == null
                && arguments.stream()
                        .map(ClientArgument::spec)
                        .filter(ParamSpec::isEntity)
                        .anyMatch(isResolved);
        return new ClientOperation(arguments, bound, hasResolvedEntity, takesForm, dropped);
    }

    private static boolean consumesForm(Class<?> api, Method method) {
        return Stream.<AnnotatedElement>of(method, method.getDeclaringClass(), api)
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Consumes.class)))
                .findFirst()
                .map(consumes -> Stream.of(consumes.value())
                        .anyMatch(type -> type.contains(MediaType.APPLICATION_FORM_URLENCODED)
                                || type.contains(MediaType.WILDCARD)))
                .orElse(true);
    }

    boolean hasFormParameters() {
        return arguments.stream().anyMatch(each -> each.spec().source() == Source.FORM);
    }
}
