package dev.typebridge.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules about names, which also stand in strings and so are read from the source. */
class NamesTest {

    private static final Path SOURCE = Path.of("src/main/java/dev/typebridge");
    private static final Pattern VENDOR = Pattern.compile(
            "org\\.(glassfish|jboss|wildfly|apache|eclipse\\.yasson)|io\\.(quarkus|undertow|openliberty|smallrye)|com\\.ibm|fish\\.payara");

    private static List<Path> classes() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCE)) {
            return files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .toList();
        }
    }

    @Test
    void onlyTheAdaptersNameAVendorsClasses() throws IOException {
        List<Path> naming = new ArrayList<>();
        for (Path file : classes()) {
            if (VENDOR.matcher(Files.readString(file)).find()) {
                naming.add(SOURCE.relativize(file));
            }
        }

        assertThat(naming).isNotEmpty().allMatch(file -> file.startsWith("internal/runtime"));
    }

    @Test
    void noTwoClassesHaveOneName() throws IOException {
        assertThat(classes())
                .extracting(Path::getFileName)
                .hasSizeGreaterThan(100)
                .doesNotHaveDuplicates();
    }

    @Test
    void everyClassThatAStringOrAServiceFileNamesExists() throws IOException {
        List<Path> files = new ArrayList<>(classes());
        try (Stream<Path> services = Files.list(Path.of("src/main/resources/META-INF/services"))) {
            files.addAll(services.toList());
        }
        Pattern named = Pattern.compile("(?m)(?:^|\")dev\\.typebridge\\.(internal\\.(?:[a-z]+\\.)+[A-Z]\\w*)");
        List<Path> wanted = new ArrayList<>();
        for (Path file : files) {
            named.matcher(file.getFileName() + "\n" + Files.readString(file))
                    .results()
                    .forEach(name -> wanted.add(SOURCE.resolve(name.group(1).replace('.', '/') + ".java")));
        }

        assertThat(wanted).isNotEmpty().allMatch(Files::exists);
    }
}
