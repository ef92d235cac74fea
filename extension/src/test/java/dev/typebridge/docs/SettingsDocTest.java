package dev.typebridge.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.typebridge.Converters;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.FieldError;
import dev.typebridge.cdi.App;
import dev.typebridge.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsDocTest {

    record Line(int qty, long weight, LocalDate due) {}

    @Test
    void thePageListsEverySetting() throws IOException {
        String page = Files.readString(Path.of("../docs/settings.md"));

        assertThat(Settings.keys())
                .allSatisfy(key -> assertThat(page).contains("| `" + key.substring(Settings.PREFIX.length()) + "` |"));
    }

    @Test
    void theBuilderTakesTheSameKeys() {
        Converters converters =
                Converters.builder().setting("limits.items", "2").build();

        assertThat(converters.tryConvert("1,2,3", int[].class)).isEmpty();
    }

    @Test
    void settingsComeFromMicroProfileConfig() {
        App configured = App.of(Line.class)
                .with("day=dd.MM.yyyy", "typebridge.format.date=${day}", "typebridge.zone=Asia/Tokyo");
        try (App app = configured.start()) {
            assertThat(app.convert("09.03.2024", LocalDate.class)).isEqualTo("2024-03-09");
            assertThat(app.convert("2024-03-09T09:00", Instant.class)).isEqualTo("2024-03-09T00:00:00Z");
        }
    }

    @Test
    void theMostSpecificMessageWins() {
        App worded = App.of(Line.class)
                .withFile("TypebridgeMessages.properties", "invalid=code\ninvalid.Long=type\ninvalid.qty=name")
                .withFile("TypebridgeMessages_de.properties", "invalid=Schlüssel");
        try (App app = worded.start()) {
            Binder binder = app.get(Binder.class);
            Map<String, String> form = Map.of("qty", "x", "weight", "x", "due", "x");

            assertThat(binder.bind(form, Line.class).errors())
                    .extracting(FieldError::path, FieldError::message)
                    .containsOnly(tuple("qty", "name"), tuple("weight", "type"), tuple("due", "code"));
            assertThat(binder.withLocale(Locale.GERMAN).bind(form, Line.class).errors())
                    .extracting(FieldError::message)
                    .containsOnly("name", "type", "Schlüssel");
        }
    }
}
