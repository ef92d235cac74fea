package dev.typebridge.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.TypeRef;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Compiles declarations such as {@code @NumberFormat BigDecimal}, so that a table can hold them as users write them. */
public final class Declarations {

    private static final String HEAD = """
            import dev.typebridge.format.*;
            import java.io.*;
            import java.math.*;
            import java.net.*;
            import java.nio.*;
            import java.nio.charset.*;
            import java.nio.file.Path;
            import java.time.*;
            import java.time.temporal.ChronoUnit;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import java.util.regex.Pattern;
            public class Declared {
                public enum Color { RED, PINK, DARK_BLUE }
                public enum Unit { mB, MB }
            """;

    private Declarations() {}

    public static Map<String, TypeRef<?>> compile(List<String> declarations, Path folder)
            throws IOException, ReflectiveOperationException {
        StringBuilder source = new StringBuilder(HEAD);
        for (int i = 0; i < declarations.size(); i++) {
            source.append(declarations.get(i)).append(" field").append(i).append(";\n");
        }
        Path file = Files.writeString(folder.resolve("Declared.java"), source.append('}'));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        // The loader stays open, because the enums are loaded when they are first used.
        Class<?> declared = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Declarations.class.getClassLoader())
                .loadClass("Declared");
        Map<String, TypeRef<?>> types = new HashMap<>();
        for (int i = 0; i < declarations.size(); i++) {
            types.put(declarations.get(i), TypeRef.of(declared.getDeclaredField("field" + i)));
        }
        return types;
    }
}
