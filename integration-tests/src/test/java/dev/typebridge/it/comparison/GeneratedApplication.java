package dev.typebridge.it.comparison;

import static dev.typebridge.it.comparison.ParamType.BYTES;
import static dev.typebridge.it.comparison.ParamType.INT;
import static dev.typebridge.it.comparison.ParamType.INTEGER_LIST;
import static dev.typebridge.it.comparison.ParamType.LIST_OF_OPTIONALS;
import static dev.typebridge.it.comparison.ParamType.NULL_FOR_UNKNOWN;
import static dev.typebridge.it.comparison.ParamType.OPTIONAL_INTEGER;
import static dev.typebridge.it.comparison.ParamType.STRING;
import static dev.typebridge.it.comparison.ParamType.STRING_ARRAY;
import static dev.typebridge.it.comparison.ParamType.STRING_LIST;
import static dev.typebridge.it.comparison.ParamType.STRING_SET;

import dev.typebridge.it.comparison.Param.From;
import dev.typebridge.it.comparison.Param.Placement;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** An application that knows nothing of Typebridge, with each type from each source in each placement, and pairs of them. */
final class GeneratedApplication {

    private static final String HEADER = """
        package dev.typebridge.it.apps.generated;
        import dev.typebridge.it.apps.compared.Values;
        import dev.typebridge.it.apps.compared.Values.*;
        import jakarta.ws.rs.*;
        import java.util.*;
        """;

    /** One of each way that a runtime takes to a value. The other types are tried as parameters, to save time. */
    private static final Set<ParamType> IN_EVERY_PLACEMENT = EnumSet.of(
            STRING, INT, NULL_FOR_UNKNOWN, STRING_LIST, INTEGER_LIST, STRING_SET, STRING_ARRAY, OPTIONAL_INTEGER);

    private GeneratedApplication() {}

    /** Gives the resources that a runtime deploys without the jar, by their class names. */
    static Map<String, GeneratedResource> resourcesFor(Platform platform) {
        Map<String, GeneratedResource> named = new LinkedHashMap<>();
        Stream.concat(singles(), pairs())
                .filter(resource -> resource.params().stream().allMatch(param -> isDeployable(param, platform)))
                .forEach(resource -> named.put("R" + named.size(), resource));
        return named;
    }

    private static Stream<GeneratedResource> singles() {
        List<GeneratedResource> all = new ArrayList<>();
        for (ParamType type : ParamType.values()) {
            for (From from : From.values()) {
                for (Placement placement : IN_EVERY_PLACEMENT.contains(type)
                        ? List.of(Placement.values())
                        : List.of(Placement.PARAMETER)) {
                    Param plain = new Param(type, from, "v", false, placement);
                    all.add(GeneratedResource.of(plain));
                    if (from != From.PATH) {
                        all.add(GeneratedResource.of(new Param(type, from, "v", true, placement)));
                    } else if (placement == Placement.PARAMETER) {
                        all.add(new GeneratedResource(List.of(plain), false, 2));
                    }
                }
            }
        }
        return all.stream();
    }

    private static Stream<GeneratedResource> pairs() {
        List<GeneratedResource> all = new ArrayList<>();
        for (From from : List.of(From.QUERY, From.FORM)) {
            for (Placement placement : Placement.values()) {
                for (ParamType type : List.of(INT, STRING_LIST)) {
                    for (ParamType other : List.of(STRING, STRING_LIST, INTEGER_LIST)) {
                        all.add(GeneratedResource.of(
                                new Param(type, from, "u", type == INT, placement),
                                new Param(other, from, "v", false, Placement.PARAMETER)));
                    }
                }
                Param list = new Param(STRING_LIST, from, "v", false, placement);
                for (ParamType namesake : List.of(STRING, STRING_LIST)) {
                    List<Param> both = List.of(list, new Param(namesake, from, "v", false, Placement.PARAMETER));
                    all.add(new GeneratedResource(both, false, 1));
                    all.add(new GeneratedResource(both, true, 1));
                }
            }
        }
        return all.stream();
    }

    /** A declaration that the runtime itself refuses would take the whole application down. */
    private static boolean isDeployable(Param param, Platform platform) {
        ParamType type = param.type();
        return switch (platform) {
            case JERSEY3, JERSEY4, PAYARA -> true;
            case WILDFLY, LIBERTY ->
                type != LIST_OF_OPTIONALS && !(type.java.startsWith("Optional") && param.from() == From.PATH);
            case TOMEE -> true;
            case QUARKUS ->
                !type.isOneOf(LIST_OF_OPTIONALS, BYTES)
                        && param.placement() != Placement.SETTER
                        && param.placement() != Placement.CONSTRUCTOR
                        // With any ParamConverterProvider an array in a field fails the start, as the manual's table of
                        // gaps says.
                        && (type != STRING_ARRAY
                                || param.placement() == Placement.PARAMETER
                                || param.placement() == Placement.LOCATOR);
        };
    }

    /** Compiles the resources into the package {@code generated} of the test applications. */
    static Webapp compile(Map<String, GeneratedResource> resources) throws IOException {
        Path classes = Webapp.locationOf(GeneratedApplication.class);
        Path sources = Path.of("target", "comparison");
        for (Path directory : List.of(sources, classes.resolve("dev/typebridge/it/apps/generated"))) {
            try (Stream<Path> stale = Files.list(Files.createDirectories(directory))) {
                for (Path file : stale.toList()) {
                    Files.delete(file);
                }
            }
        }
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-parameters", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        for (Map.Entry<String, GeneratedResource> resource : resources.entrySet()) {
            String name = resource.getKey();
            arguments.add(Files.writeString(
                            sources.resolve(name + ".java"),
                            HEADER + resource.getValue().source(name))
                    .toString());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The sources in " + sources + " do not compile");
        }
        return Webapp.of("generated", "scanned", "compared", "generated");
    }
}
