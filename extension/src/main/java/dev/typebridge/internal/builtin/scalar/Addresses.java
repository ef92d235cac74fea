package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.type.Types;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the names of things elsewhere, without looking for the things. */
final class Addresses {

    private Addresses() {}

    static List<ConverterFactory> converters(Limits limits) {
        return List.of(
                TextForm.scalar(URI.class, limits, Commas.UNKNOWN, Addresses::uri, URI::toString),
                TextForm.scalar(URL.class, limits, Commas.UNKNOWN, Addresses::url, URL::toExternalForm),
                TextForm.scalar(File.class, limits, Commas.UNKNOWN, Addresses::file, File::getPath),
                TextForm.scalar(Path.class, limits, Commas.UNKNOWN, Addresses::path, Path::toString),
                new Cast<>(URI.class, URL.class, uri -> url(uri.toString())),
                new Cast<>(URL.class, URI.class, url -> uri(url.toExternalForm())),
                new Cast<>(File.class, Path.class, file -> path(file.getPath())),
                new Cast<>(Path.class, File.class, Addresses::toFile),
                Addresses::refuseHashedUrls);
    }

    /** A URL resolves its host to compute its hash code, so filling a hash table would look up whatever a client names. A plain {@code Set} is made without one. */
    private static @Nullable Converter<?, ?> refuseHashedUrls(
            TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        for (Class<?> hashed : List.of(Set.class, Map.class)) {
            if (hashed.isAssignableFrom(target.rawType())
                    && target.rawType() != Set.class
                    && target.typeArgument(hashed, 0).rawType() == URL.class
                    && !Types.isSubtype(target, source)) {
                throw new DeclarationException("Filling a " + target
                        + " would look up the host of every URL. Use URI in place of URL, or a plain Set or List.");
            }
        }
        return null;
    }

    private static URI uri(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException malformed) {
            Budget.charge(Weights.STACK_TRACE);
            throw ScalarReason.NOT_URI.refuse();
        }
    }

    /** Not by way of a URI, which would refuse addresses that browsers send, such as one with a bar in its query. */
    private static URL url(String text) {
        try {
            return new URL(text);
        } catch (MalformedURLException | IllegalArgumentException malformed) {
            Budget.charge(Weights.BAD_URL);
            throw ScalarReason.NOT_URL.refuse();
        }
    }

    private static File file(String text) {
        if (text.indexOf('\0') >= 0) {
            throw ScalarReason.NOT_PATH.refuse();
        }
        return new File(text);
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException malformed) {
            Budget.charge(Weights.STACK_TRACE);
            throw ScalarReason.NOT_PATH.refuse();
        }
    }

    private static File toFile(Path path) {
        try {
            return path.toFile();
        } catch (UnsupportedOperationException inAnotherFileSystem) {
            throw ScalarReason.NOT_PATH.refuse();
        }
    }
}
