package dev.typebridge.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ReaderInterceptor;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The way of a parameter through the bridge, with an adapter that only says what was sent. */
class PlainPathTest {

    public static final class Code {
        private Code() {}

        public static Code fromString(String text) {
            return text.startsWith("k") ? new Code() : null;
        }
    }

    @Path("orders")
    public static class Orders {
        @GET
        public void find(
                @QueryParam("day") LocalDate day,
                @QueryParam("ids") List<Long> ids,
                @QueryParam("page") @DefaultValue("1") int page,
                @QueryParam("code") @DefaultValue("k0") Code code,
                @QueryParam("tags") List<String> tags,
                @QueryParam("own") UUID own) {}
    }

    private static final Method FIND = Stream.of(Orders.class.getMethods())
            .filter(method -> method.getName().equals("find"))
            .findFirst()
            .orElseThrow();

    private final FakeRuntime runtime = new FakeRuntime();
    private final BridgeContext bridge = BridgeContext.of(Services.standalone(), runtime, () -> List.of(Orders.class));
    private final ParameterConverters provider = runtime.converterProvider(bridge);

    /** Has the request on hand, and an application whose own provider reads a UUID. */
    private static final class FakeRuntime implements RuntimeAdapter, RequestAccess {
        ContainerRequestContext request;
        Map<String, List<String>> query;

        @Override
        public RuntimeParams params() {
            return (raw, generic, annotations) -> raw == UUID.class;
        }

        @Override
        public RequestAccess requests() {
            return this;
        }

        @Override
        public Object dispatch() {
            return request;
        }

        @Override
        public Optional<ContainerRequestContext> contextOf(Object dispatch) {
            return Optional.of(request);
        }

        @Override
        public Map<String, List<String>> values(ContainerRequestContext of, Source source, boolean encoded) {
            return query;
        }

        @Override
        public List<ReaderInterceptor> readerInterceptors(ContainerRequestContext of) {
            return List.of();
        }

        @Override
        public void setForm(ContainerRequestContext of, Map<String, List<String>> fields, Set<String> encoded) {
            throw new UnsupportedOperationException();
        }
    }

    private void arrive(Map<String, List<String>> query) {
        runtime.query = query;
        UriInfo uri = stub(UriInfo.class, Map.of("getMatchedResources", List.of(new Orders())));
        runtime.request = stub(
                ContainerRequestContext.class, Map.of("getHeaders", new MultivaluedHashMap<>(), "getUriInfo", uri));
        ResourceClass resource = bridge.resources().of(Orders.class);
        bridge.currentRequest()
                .of(runtime.request)
                .matched(Endpoint.of(resource, resource.method(FIND).orElseThrow(), bridge.extractors()));
    }

    /** Keeps properties as a request does, which is what holds its state. */
    private static <T> T stub(Class<T> type, Map<String, Object> answers) {
        Map<Object, Object> properties = new HashMap<>();
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> switch (method.getName()) {
                    case "setProperty" -> properties.put(given[0], given[1]);
                    case "getProperty" -> properties.get(given[0]);
                    default -> answers.get(method.getName());
                }));
    }

    private ParamConverter<?> converterOf(String name) {
        Parameter parameter = Stream.of(FIND.getParameters())
                .filter(each -> each.getAnnotation(QueryParam.class).value().equals(name))
                .findFirst()
                .orElseThrow();
        return provider.getConverter(parameter.getType(), parameter.getParameterizedType(), parameter.getAnnotations());
    }

    @Test
    void theRuntimesTextIsTheTruthForASingleValue() {
        arrive(Map.of("day", List.of("1999-01-01")));

        assertThat(converterOf("day").fromString("2024-03-09")).isEqualTo(LocalDate.of(2024, 3, 9));
    }

    @Test
    void aCollectionTakesAllThatWasSent() {
        arrive(Map.of("ids", List.of("1,2", "3"), "tags", Arrays.asList(null, "a,b")));

        assertThat(converterOf("ids").fromString("1,2")).isEqualTo(List.of(1L, 2L, 3L));
        assertThat(converterOf("tags").fromString(null)).isEqualTo(Arrays.asList(null, "a,b"));
    }

    @Test
    void anAbsentOrBlankValueTakesTheDefaultAndANullFromFromStringDoesNot() {
        arrive(Map.of("page", List.of(""), "code", List.of("zzz")));

        assertThat(converterOf("page").fromString("")).isEqualTo(1);
        assertThat(converterOf("ids").fromString(null)).isEqualTo(List.of());
        assertThat(converterOf("code").fromString("zzz")).isNull();
    }

    @Test
    void theFirstErrorBringsAllTheOthersInTheOrderOfTheParameters() {
        arrive(Map.of("day", List.of("2024-02-30"), "ids", List.of("1,x"), "page", List.of("x"), "own", List.of("x")));
        System.gc();

        InvalidRequestException refusal = catchThrowableOfType(
                InvalidRequestException.class, () -> converterOf("page").fromString("x"));

        assertThat(refusal.errors()).extracting(RequestError::name).containsExactly("day", "ids[1]", "page");
    }

    @Test
    void theApplicationsProviderKeepsItsType() {
        assertThat(converterOf("own")).isNull();
    }

    @Test
    void theNextRequestFindsNothingOfTheLastAndNoRequestIsNoGuess() {
        arrive(Map.of("ids", List.of("x")));
        assertThatThrownBy(() -> converterOf("ids").fromString("x")).isInstanceOf(InvalidRequestException.class);

        arrive(Map.of("ids", List.of("7", "8")));
        assertThat(converterOf("ids").fromString("7")).isEqualTo(List.of(7L, 8L));

        runtime.request = null;
        assertThatThrownBy(() -> converterOf("ids").fromString("7"))
                .hasRootCauseInstanceOf(IllegalStateException.class);
    }
}
