package dev.typebridge.internal.binding;

import static dev.typebridge.bind.Forms.form;
import static dev.typebridge.internal.binding.input.Source.COOKIE;
import static dev.typebridge.internal.binding.input.Source.FORM;
import static dev.typebridge.internal.binding.input.Source.HEADER;
import static dev.typebridge.internal.binding.input.Source.PATH;
import static dev.typebridge.internal.binding.input.Source.QUERY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.FieldError;
import dev.typebridge.bind.Storage;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.binding.BindOptions.Validation;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.internal.validation.Validators;
import dev.typebridge.internal.validation.ViolationPath;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.MultivaluedMap;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreparedBindingTest {

    private static final BindOptions BIND = BindOptions.from(PATH, QUERY, FORM);

    private final ConverterRegistry registry = Converters.builder().buildRegistry();
    private final DefaultConverters view = DefaultConverters.of(registry.converters());
    private final DefaultBinder binder = new DefaultBinder(view, Constraints.standalone(), List.of());

    record Caller(
            @HeaderParam("X-Tenant") @Min(1) Integer tenant,
            @CookieParam("theme") String theme) {}

    record Search(
            Long id,
            String host,
            @FormParam("text") String body,
            List<Integer> ids,
            @Valid Caller caller) {}

    @Test
    void eachMemberIsReadFromItsOwnSourcesOnly() {
        DefaultBindingResult<Object> outcome = bind(
                Search.class,
                BIND,
                Map.of(
                        PATH, form("id=1"),
                        QUERY, form("id=2&text=no&ids=1&caller.theme=no&caller.X-Tenant=9"),
                        FORM, form("text=yes&ids=2"),
                        HEADER, form("host=no&x-tenant=7"),
                        COOKIE, form("theme=dark&host=no")));

        assertThat(outcome.value()).isEqualTo(new Search(1L, null, "yes", List.of(1, 2), new Caller(7, "dark")));
    }

    record Amounts(
            @NumberFormat double read, int refused, @Min(1) int low) {}

    @Test
    void messagesMayHaveAnotherLocaleThanFormats() {
        Map<String, List<String>> sent = Map.of("read", List.of("1,5"), "refused", List.of("x"));

        DefaultBindingResult<Object> outcome = binder.prepare(
                        TypeRef.of(Amounts.class), BindOptions.from(QUERY).withValidation(Validation.ALWAYS, List.of()))
                .bind(source -> sent, Locale.ITALY, Locale.GERMAN, QUERY, Budget.UNLIMITED);

        assertThat(outcome.errors()).extracting(FieldError::path).containsExactly("refused", "low");
        assertThat(outcome.errors()).extracting(FieldError::message).allMatch(message -> message.startsWith("muss "));
    }

    @Test
    void errorsTellTheirSource() {
        DefaultBindingResult<Object> outcome = bind(
                Search.class,
                BIND.withStrict(true).withForeign(Set.of("page")),
                Map.of(
                        PATH, form("other=1"),
                        QUERY, form("id=1&page=1&page.size=1&text=a"),
                        FORM, form("id=2&ids=x"),
                        HEADER, form("Accept=a&x-tenant=x")));

        assertThat(errors(outcome))
                .containsExactly(
                        "query text unknown", "query id ambiguous", "form ids[0] invalid", "header X-Tenant invalid");
    }

    @Test
    void onlyTheSourcesThatAreNeededAreFetched() {
        List<Source> asked = new ArrayList<>();
        PreparedBinding prepared = binder.prepare(TypeRef.of(Caller.class), BindOptions.from(QUERY));
        prepared.bind(
                source -> {
                    asked.add(source);
                    return Map.of();
                },
                Locale.ENGLISH,
                QUERY);

        assertThat(asked)
                .containsExactlyInAnyOrderElementsOf(prepared.sources())
                .containsOnly(QUERY, HEADER, COOKIE);
    }

    record Line(
            @Min(1) int qty, @NotNull @HeaderParam("X-Key") String key) {}

    record Order(List<@Valid Line> lines, @NotNull String name, Integer n) {}

    @Test
    void aPrefixThatNoNameHasGivesNothingAndChecksNothing() {
        BindOptions options = BIND.withPrefix("o").withValidation(Validation.ALWAYS, List.of());
        DefaultBindingResult<Object> outcome = bind(Order.class, options, Map.of(QUERY, form("other=1&o.bogus=1")));

        assertThat(outcome.valueOrNull()).isNull();
        assertThat(bind(new TypeRef<Optional<Order>>() {}, options, Map.of()).value())
                .isEqualTo(Optional.empty());
        assertThat(bind(Order.class, BIND, Map.of()).value()).isEqualTo(new Order(List.of(), null, null));
    }

    @Test
    void constraintsAreListedAfterTheValuesThatFailed() {
        BindOptions options = BIND.withValidation(Validation.ALWAYS, List.of());

        assertThat(errors(bind(Order.class, options, Map.of(FORM, form("lines[3].qty=0&n=x")))))
                .containsExactly(
                        "form n invalid", "form lines[3].qty Min", "header X-Key NotNull", "query name NotNull");
    }

    public static class Resource {
        public void place(@Valid Order order) {}
    }

    @Test
    void aViolationThatTheRuntimeFindsIsTranslated() throws NoSuchMethodException {
        DefaultBindingResult<Object> outcome = bind(
                Order.class, BIND.withPrefix("o"), Map.of(FORM, form("o[lines][3].qty=0"), HEADER, form("X-KEY=k")));

        Stream<InputError> located = Constraints.standalone()
                .validators()
                .orElseThrow()
                .in(Locale.ENGLISH)
                .forExecutables()
                .validateParameters(
                        new Resource(), Resource.class.getMethod("place", Order.class), new Object[] {outcome.value()})
                .stream()
                .map(violation -> outcome.locate(
                        ViolationPath.of(violation, 2), Validators.codeOf(violation), violation.getMessage()));

        assertThat(located.map(PreparedBindingTest::describe))
                .containsExactlyInAnyOrder("form o[lines][3].qty Min", "query o.name NotNull");
    }

    @Test
    void allOfOneSourceFillsAMapOrAStorage() {
        Map<Source, Map<String, ? extends List<?>>> request =
                Map.of(QUERY, form("b.c=1,2&a[]=2&a[]=3"), HEADER, form("X-One=1"));
        BindOptions query = BindOptions.from(QUERY);

        assertThat(bind(new TypeRef<MultivaluedMap<String, String>>() {}, query, request)
                        .value())
                .isInstanceOf(MultivaluedMap.class)
                .hasToString("{b.c=[1,2], a[]=[2, 3]}");
        assertThat(((Storage) bind(Storage.class, query, request).value()).asMap())
                .hasToString("{b={c=1,2}, a=[2, 3]}");
        assertThat(((Map<?, ?>) bind(new TypeRef<Map<String, Integer>>() {}, BindOptions.from(HEADER), request)
                                .value())
                        .get("x-one"))
                .isEqualTo(1);
    }

    record Upload(String title, EntityPart file, List<EntityPart> more, Optional<EntityPart> cover) {}

    @Test
    void filesAreTakenAsTheyAre() {
        Object part = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {EntityPart.class}, (proxy, method, arguments) -> false);
        Map<String, List<?>> form = Map.of(
                "title", List.of(new TextPart("t", part)),
                "file", List.of(new TextPart("t", part)),
                "more", List.of(part, part),
                "cover", List.of(""));
        Upload upload = (Upload) bind(Upload.class, BIND, Map.of(FORM, form)).value();

        assertThat(upload.title()).isEqualTo("t");
        assertThat(upload.file()).isSameAs(part);
        assertThat(upload.more()).hasSize(2);
        assertThat(upload.cover()).isEmpty();
        assertThat(errors(bind(
                        Upload.class, BIND, Map.of(FORM, Map.of("title", List.of(part), "file", List.of("text"))))))
                .containsExactly("form title invalid", "form file invalid");
    }

    record Sku(String code) {}

    record Item(@DefaultValue("d") Sku sku) {}

    @Test
    void aPreparedBindingFollowsTheRegistryAndForgivesAConverterThatNeedsARequest() {
        PreparedBinding prepared = binder.prepare(TypeRef.of(Item.class), BIND);
        AtomicBoolean inRequest = new AtomicBoolean();
        registry.register(String.class, Sku.class, code -> {
            if (!inRequest.get()) {
                throw new IllegalStateException("no request");
            }
            return new Sku(code + "!");
        });
        binder.prepare(TypeRef.of(Item.class), BIND);
        inRequest.set(true);

        assertThat(prepared.bind(source -> Map.of(), Locale.ENGLISH, QUERY).value())
                .isEqualTo(new Item(new Sku("d!")));
    }

    @Test
    void aTypeIsAnObjectIfItHasMembersAndNoTextForm() {
        assertThat(List.of(
                        TypeRef.of(Order.class),
                        TypeRef.of(Order[].class),
                        TypeRef.of(Storage.class),
                        new TypeRef<Optional<List<Order>>>() {},
                        new TypeRef<Map<String, String>>() {}))
                .allMatch(type -> DefaultBinder.isObject(type, view));
        assertThat(List.of(
                        TypeRef.of(Sku.class),
                        TypeRef.of(Thread.class),
                        TypeRef.of(Source.class),
                        TypeRef.of(Properties.class),
                        new TypeRef<List<String>>() {}))
                .noneMatch(type -> DefaultBinder.isObject(type, view));
        assertThat(DefaultBinder.hasMembers(TypeRef.of(Sku.class))).isTrue();
    }

    private DefaultBindingResult<Object> bind(
            Class<?> type, BindOptions options, Map<Source, Map<String, ? extends List<?>>> request) {
        return bind(TypeRef.of(type), options, request);
    }

    private DefaultBindingResult<Object> bind(
            TypeRef<?> type, BindOptions options, Map<Source, Map<String, ? extends List<?>>> request) {
        return binder.prepare(type, options)
                .bind(source -> request.getOrDefault(source, Map.of()), Locale.ENGLISH, QUERY);
    }

    private static List<String> errors(DefaultBindingResult<?> outcome) {
        return outcome.inputErrors().stream().map(PreparedBindingTest::describe).toList();
    }

    private static String describe(InputError error) {
        return error.source().text() + " " + error.path() + " " + error.code();
    }
}
