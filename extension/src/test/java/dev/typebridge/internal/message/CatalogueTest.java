package dev.typebridge.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {

    static Stream<Class<?>> families() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.typebridge").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Reason.class))
                        .map(type -> type.reflect());
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyReasonHasItsTextInEveryLanguageWithTheSamePlaceholders(Class<?> family) {
        List<Reason> reasons =
                Stream.of(family.getEnumConstants()).map(Reason.class::cast).toList();
        String name = reasons.get(0).family();
        Map<String, String> english = file(name);
        assertThat(english.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        reasons.stream().map(Reason::name).toList());

        for (String language : Catalogue.TRANSLATIONS) {
            Map<String, String> translated = file(name + "_" + language);
            assertThat(translated.keySet()).as(language).isEqualTo(english.keySet());
            english.forEach((key, text) -> assertThat(placeholders(translated.get(key)))
                    .as("%s in %s", key, language)
                    .isEqualTo(placeholders(text)));
        }
    }

    @Test
    void anArgumentIsNeverReadAsATemplate() {
        assertThat(GeneralReason.TOO_MANY_ITEMS.phrase("{0} $1 ${x} \\").in(Locale.ENGLISH))
                .contains("than {0} $1 ${x} \\ items");
    }

    @Test
    void aLanguageWithoutATranslationGetsEnglishWhateverTheDefaultLocale() {
        assertThat(GeneralReason.REQUIRED.refuse().reason(Locale.JAPANESE)).isEqualTo("must have a value");
    }

    private static Map<String, String> file(String name) {
        return PropertyFile.read(Catalogue.class.getResource(name + ".properties"));
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
