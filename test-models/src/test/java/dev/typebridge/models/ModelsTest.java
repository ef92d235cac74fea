package dev.typebridge.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kotlin's classes are compiled without {@code -java-parameters}, and kotlin-reflect is absent. */
class ModelsTest {

    private static final Binder BINDER = Binder.of(Converters.defaults());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Search       | q=a                       | Search(q=a, size=20)
            Search       | q=a&size=                 | Search(q=a, size=20)
            Search       | q=&size=0                 | Search(q=, size=0)
            Search       | size=101                  | [q:required, size:Max]
            Search       | _q=on                     | [q:required]
            AllDefaults  | q=a                       | AllDefaults(q=a, size=20, tags=[new])
            AllDefaults  | _tags=on                  | AllDefaults(q=null, size=20, tags=[])
            Mixed        | q=a&size=5                | Mixed(q=a, size=5, limit=10)
            SearchRecord | q=a                       | SearchRecord(q=a, size=20)
            Person       | age=1                     | [first:required, last:required]
            Person       | first=a&last=b            | Person(first=a, last=b, title=null, age=0, tags=[])
            Team         | lead.first=a&search.size=1 | [lead.last:required, search.q:required]
            Team         | ''                        | [lead:required]
            Guarded      | n=a&role=admin&secret=x   | a guest kept
            Flags        | isActive=true&admin=true  | Flags(isActive=true, isAdmin=true)
            Flags        | active=true&isAdmin=true  | Flags(isActive=true, isAdmin=true)
            Purchase     | user=5                    | Purchase(user=UserId(value=5), sku=Sku(text=none), referrer=null, gift=null, friends=[], day=null)
            Purchase     | user=5&sku=s&referrer=6&gift=g&friends=7&friends=8&on=01/02/2024 | Purchase(user=UserId(value=5), sku=Sku(text=s), referrer=UserId(value=6), gift=Sku(text=g), friends=[UserId(value=7), UserId(value=8)], day=Day(date=2024-02-01))
            Purchase     | ''                        | [user:required]
            Purchase     | user=0                    | [user:invalid]
            Purchase     | user=1001&referrer=x      | [referrer:invalid, user:Max]
            Session      | user=5&owner=6            | UserId(value=5) UserId(value=1)
            Session      | user=-1                   | [user:invalid]
            Marked       | q=a&isAdmin=true&admin=true&on=true | Marked(q=a, isAdmin=false, isOn=true)
            Accessors    | email=A@B&role=admin&secret=x | a@b user kept
            Accessors    | email=nope                | [email:invalid]
            PartlyPrivate | q=a&secret=x             | a kept
            Member       | q=a                       | Member(q=a, nickname=Nickname(text=none))
            Member       | q=a&nickname=b            | Member(q=a, nickname=Nickname(text=b))
            Phrase       | word={"q":"a"}&search={"q":"b","size":null} | Phrase(word=Word(q=a), search=Search(q=b, size=20))
            Clocked      | q=a&timeout=1             | a 2s
            BuiltSearch  | q=a&role=admin            | BuiltSearch(q=a, size=20, tags=[], role=guest, isActive=false)
            BuiltSearch  | size=0&tags=a&tags=b&active=true | BuiltSearch(q=null, size=0, tags=[a, b], role=guest, isActive=true)
            BuiltSearch  | size=101&isActive=x       | [isActive:invalid, size:Max]
            NamedSearch  | q=a                       | NamedSearch(q=a, size=20)
            NamedSearch  | size=1                    | [q:required]
            PagedSearch  | q=a                       | PagedSearch(super=Paged(size=20), q=a)
            PagedSearch  | q=a&size=5                | PagedSearch(super=Paged(size=5), q=a)
            PagedSearch  | size=5                    | [q:required]
            Switches     | isActive=true             | Switches(isActive=true)
            Switches     | active=true               | Switches(isActive=true)
            """)
    void aModelIsBoundAndFlattened(String model, String query, String answer) throws ClassNotFoundException {
        Class<?> type = Class.forName("dev.typebridge.models." + model);
        BindingResult<?> result = BINDER.bind(form(query), type);
        if (result.hasErrors()) {
            assertThat(result.errors().stream()
                            .map(error -> error.path() + ":" + error.code())
                            .sorted()
                            .toList())
                    .hasToString(answer);
        } else {
            assertThat(result.value()).hasToString(answer);
            assertThat(BINDER.bind(BINDER.flatten(result.value()), type).value())
                    .hasToString(answer);
        }
    }

    @Test
    void thePrimaryConstructorIsCalledWhateverItsWidthAndItsTypeVariables() {
        assertThat(BINDER.bind(form("a=1"), Several.class).value().getB()).isEqualTo(2);
        assertThat(BINDER.bind(form("a31=0&a32=0"), Wide.class).value())
                .extracting(Wide::getA30, Wide::getA31, Wide::getA32, Wide::getA33)
                .containsExactly(30, 0, 0, 33);
        assertThat(BINDER.bind(form("first=1&rest=2"), new TypeRef<Page<Long>>() {})
                        .value())
                .isEqualTo(new Page<>(1L, List.of(2L)));
    }

    @Test
    void anUpdateChangesABeanInPlaceAndCopiesWhatHasNoSetters() {
        Mixed mixed = BINDER.bind(form("q=a&note=n"), Mixed.class).value();
        assertThat(BINDER.bindOnto(form("size=5"), mixed).value())
                .isSameAs(mixed)
                .hasToString("Mixed(q=a, size=5, limit=40)");
        assertThat(BINDER.bindOnto(form("q=a&size=6"), mixed).value())
                .isSameAs(mixed)
                .hasToString("Mixed(q=a, size=6, limit=40)");
        assertThat(BINDER.bindOnto(form("q=b"), new Search("a", 5)).value()).isEqualTo(new Search("b", 5));
    }

    @Test
    void aBuilderTakesWhatItsOwnMethodsTake() {
        assertThat(BINDER.bind(form("q=a&size=5&role=admin&roles=admin"), Renamed.class)
                        .value())
                .hasToString("Renamed(query=a, size=5, roles=[])");
        assertThat(BINDER.bind(form("q=a"), Renamed.class).value()).hasToString("Renamed(query=a, size=20, roles=[])");
    }

    @Test
    void whatCannotBeNullAndIsNotBoundIsAMistakeInTheCode() {
        assertThatThrownBy(() -> BINDER.bind(form("q=a"), Unbindable.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("Unbindable.owner");
    }

    @Test
    void whatOnlyLeavesOutKeepsItsDefault() {
        assertThat(BINDER.only("q")
                        .bind(form("q=a&size=1"), Search.class)
                        .value()
                        .getSize())
                .isEqualTo(20);
    }

    @Test
    void anUnsignedNumberIsNotReadAsTheSignedOneThatItWraps() {
        assertThatThrownBy(() -> BINDER.bind(form("count=-1"), Stock.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("Stock.count", "converter");
    }

    private static Map<String, List<String>> form(String query) {
        return Stream.of(query.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
    }
}
