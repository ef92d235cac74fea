package dev.typebridge.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ListTextPropertiesTest {

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("a1,\":| \n\u00a0").ofMaxLength(8);
    }

    @Provide
    Arbitrary<List<String>> lists() {
        return texts().list().ofMaxSize(4);
    }

    @Provide
    Arbitrary<List<List<String>>> listsOfLists() {
        return lists().list().ofMaxSize(3);
    }

    @Provide
    Arbitrary<TypeRef<List<String>>> types() {
        return Arbitraries.of(List.of(
                new TypeRef<List<String>>() {},
                new TypeRef<@Delimiter("::") List<String>>() {},
                new TypeRef<@Delimiter(" ") List<String>>() {},
                new TypeRef<@Delimiter(", ") List<String>>() {},
                new TypeRef<@Delimiter(" | ") List<String>>() {},
                new TypeRef<@Delimiter("\n") List<String>>() {}));
    }

    @Property(seed = "1", tries = 3000)
    void anyListOfStringsReadsBack(@ForAll("lists") List<String> list, @ForAll("types") TypeRef<List<String>> type) {
        Converters converters = Converters.defaults();

        assertThat(converters.convert(converters.print(list, type), type)).isEqualTo(list);
    }

    @Property(seed = "2")
    void anyListOfListsReadsBack(@ForAll("listsOfLists") List<List<String>> lists) {
        Converters converters = Converters.defaults();
        TypeRef<List<List<String>>> type = new TypeRef<>() {};

        assertThat(converters.convert(converters.print(lists, type), type)).isEqualTo(lists);
    }

    @Property(seed = "3", tries = 3000)
    void anyTextIsRefusedOrKeepsEveryLetter(@ForAll("texts") String text, @ForAll("types") TypeRef<List<String>> type) {
        Converters.defaults()
                .tryConvert(text, type)
                .ifPresent(items -> assertThat(String.join("", items).replaceAll("[^a1]", ""))
                        .isEqualTo(text.replaceAll("[^a1]", "")));
    }
}
