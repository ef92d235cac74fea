package dev.typebridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The descriptor is added to the jar without being compiled, so nothing else notices a missing {@code requires}. */
class ModuleDescriptorTest {

    @Test
    void everyModuleThatTheCodeUsesIsRequiredAndOptional() throws IOException {
        String descriptor = Files.readString(Path.of("src/main/module/module-info.java"));
        List<String> needed = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.typebridge").stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type ->
                                !type.isPrimitive() && !type.getName().matches("(dev\\.typebridge|io\\.leangen)\\..*"))
                        .distinct()
                        .map(type -> moduleOf(type.reflect()))
                        .filter(module -> !module.equals("java.base"))
                        .distinct()
                        .map(module -> "requires static " + module + ";")
                        .toList();

        assertThat(descriptor.lines().map(String::strip)).containsAll(needed);
        assertThat(needed).contains("requires static jakarta.ws.rs;", "requires static java.sql;");
    }

    private static String moduleOf(Class<?> type) {
        if (type.getModule().isNamed()) {
            return type.getModule().getName();
        }
        Path jar = Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor().name();
    }
}
