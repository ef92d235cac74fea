package dev.typebridge.internal.rest.model;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyNamesTest {

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int size; Bean(@QueryParam("n") int a) {}                                             | size
            int page, pageSize; Bean(@QueryParam("page_size") int a, @QueryParam("page") int b) {} | pageSize page
            int offset; Bean(@QueryParam("page") int a, @QueryParam("size") int b) {}             | arg0 arg1
            int low, high; Bean(@QueryParam("n") int a) {}                                        | arg0
            @QueryParam("m") int m; static int max; Bean(@QueryParam("n") int a) {}               | m arg0
            @QueryParam("u") void setURL(String a) {}                                             | URL
            int xMax; @QueryParam("x") void setXMax(int a) {}                                     | xMax
            @QueryParam("n") void setSize(int a) {}                                               | size
            """)
    void aMemberCompiledWithoutNamesGetsThatOfItsPropertyUnlessInDoubt(String members, String names) throws Exception {
        try (URLClassLoader loader = compile("import jakarta.ws.rs.*; class Bean { " + members + " }")) {
            assertThat(new ResourceIndex().of(loader.loadClass("Bean")).members())
                    .extracting(ParamDeclaration::javaName)
                    .isEqualTo(List.of(names.split(" ", -1)));
        }
    }

    private URLClassLoader compile(String source) throws IOException, java.net.URISyntaxException {
        Path file = Files.writeString(directory.resolve("Bean.java"), source);
        Path api = Path.of(QueryParam.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", api.toString(), file.toString()))
                .isZero();
        return new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
    }
}
