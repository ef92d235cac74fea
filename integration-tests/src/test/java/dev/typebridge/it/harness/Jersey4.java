package dev.typebridge.it.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Jersey 4 with Weld 6, which are Jakarta EE 11. */
final class Jersey4 {

    private Jersey4() {}

    static Server start() throws IOException {
        String classPath = Maven.classPath(Path.of("runtimes/jersey4/pom.xml"), Child.workDirectory("jersey4"));
        return new JerseySe("jersey4", List.of(classPath.split(File.pathSeparator, -1)), List.of());
    }
}
