package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens a {@code classpath:} location as a stream of bytes, or of UTF-8 text. The receiver closes it. */
record ClasspathResources(ClassLoader loader, Limits limits) implements ConverterFactory {

    /** No escapes, schemes or backslashes, by which a name could leave the class path. */
    private static final Pattern LOCATION = Pattern.compile("classpath:/?([^/:%\\\\\\p{Cc}][^:%\\\\\\p{Cc}]*+)");

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (source.rawType() != String.class) {
            return null;
        }
        if (target.rawType() == InputStream.class) {
            return new ScalarReader<>(limits, Commas.UNKNOWN, this::open);
        }
        return target.rawType() == Reader.class
                ? new ScalarReader<>(
                        limits,
                        Commas.UNKNOWN,
                        text -> new InputStreamReader(open(text), StandardCharsets.UTF_8.newDecoder()))
                : null;
    }

    private InputStream open(String text) {
        Matcher location = LOCATION.matcher(text);
        if (!location.matches() || text.endsWith("/") || ("/" + location.group(1) + "/").contains("/../")) {
            throw ScalarReason.NOT_A_LOCATION.refuse();
        }
        URL resource = loader.getResource(location.group(1));
        try {
            if (resource == null || isFolder(resource)) {
                throw ScalarReason.NO_SUCH_RESOURCE.refuse();
            }
            return resource.openStream();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot open " + resource, e);
        }
    }

    /** Opening a folder would give a list of its files, or nothing. */
    private static boolean isFolder(URL resource) throws IOException {
        if (resource.getProtocol().equals("file")) {
            return new File(URLDecoder.decode(resource.getPath().replace("+", "%2B"), StandardCharsets.UTF_8))
                    .isDirectory();
        }
        return resource.openConnection() instanceof JarURLConnection jar
                && jar.getJarEntry().isDirectory();
    }
}
