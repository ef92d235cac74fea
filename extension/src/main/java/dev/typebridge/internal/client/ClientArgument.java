package dev.typebridge.internal.client;

import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a client's method, or a member of its {@code @BeanParam}.
 *
 * @param reader finds the value among the arguments of a call
 * @param method null if only the client knows of it
 * @param isRewritten whether the {@link RequestWriter} writes it from that value, in place of what the client made of it
 */
public record ClientArgument(
        ParamDeclaration declaration,
        Function<List<?>, @Nullable Object> reader,
        @Nullable ResourceMethod method,
        boolean isRewritten) {

    private static final Pattern VARIABLE = Pattern.compile("\\{\\s*+([^\\s:{}]++)\\s*+[:}]");

    static List<ClientArgument> of(ResourceMethod method, ClientDialect dialect) {
        // By the time of a request, the arguments of the locators that led to it are gone.
        boolean isShown = dialect.convertsElements() && !method.isLocator();
        List<ClientArgument> all = new ArrayList<>();
        for (int i = 0; i < method.parameters().size(); i++) {
            int index = i;
            add(method.parameters().get(i), arguments -> arguments.get(index), method, isShown, all);
        }
        return List.copyOf(all);
    }

    private static void add(
            ParamDeclaration declaration,
            Function<List<?>, @Nullable Object> reader,
            ResourceMethod method,
            boolean isShown,
            List<ClientArgument> all) {
        all.add(new ClientArgument(declaration, reader, method, isShown && needsRewriting(declaration)));
        for (ParamDeclaration member : declaration.members()) {
            Optional<Function<Object, @Nullable Object>> getter =
                    getterOf(declaration.spec().type().rawType(), member);
            add(
                    member,
                    reader.andThen(bean -> bean == null || getter.isEmpty()
                            ? null
                            : getter.get().apply(bean)),
                    method,
                    isShown && getter.isPresent(),
                    all);
        }
    }

    /** A converter gets a header's value whole, and a {@code ClientHeadersFactory} may have changed it since. */
    private static boolean needsRewriting(ParamDeclaration declaration) {
        return switch (declaration.spec().source()) {
            case QUERY, MATRIX, FORM, COOKIE -> true;
            case HEADER ->
                declaration.site() != ParamDeclaration.Site.PARAMETER
                        || Map.class.isAssignableFrom(declaration.spec().type().rawType());
            case PATH, BODY -> false;
        };
    }

    static Optional<Function<Object, @Nullable Object>> getterOf(Class<?> bean, ParamDeclaration member) {
        String name = member.javaName();
        Stream<Function<Object, @Nullable Object>> getters = PropertyScan.publicMethods(bean)
                .filter(method -> member.site() != ParamDeclaration.Site.FIELD && method.parameterCount() == 0)
                .filter(method -> method.isNamed(name, "get", "is"))
                .map(getter -> Invoker.of((Method) getter.member())::invoke);
        Stream<PropertyMember> fields =
                PropertyScan.of(bean).fields().filter(field -> field.name().equals(name));
        return getters.findFirst().or(() -> fields.findFirst().map(PropertyMember::reader));
    }

    public boolean isOfLocator() {
        return method != null && method.isLocator();
    }

    /** Tells whether this fills a variable in the {@code @Path} of the interface, rather than in its method's. */
    public boolean isInPathOfInterface() {
        if (spec().source() != Source.PATH) {
            return false;
        }
        Path own = method == null ? null : method.method().getAnnotation(Path.class);
        return own == null
                || VARIABLE.matcher(own.value())
                        .results()
                        .noneMatch(variable -> variable.group(1).equals(spec().name()));
    }

    public ParamSpec spec() {
        return declaration.spec();
    }
}
