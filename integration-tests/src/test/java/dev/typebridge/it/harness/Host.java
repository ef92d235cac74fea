package dev.typebridge.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs {@link HostMain}, which deploys and undeploys an application when asked over HTTP. */
public final class Host implements Closeable {

    /** Where the jar is. */
    public enum Placement {
        IN_THE_APPLICATION,
        IN_THE_SERVER
    }

    private final Child child;
    private final Http http;

    public Host(Webapp app, Class<?> application, Placement placement) throws IOException {
        Path directory = Child.workDirectory("host");
        app.writeClasses(directory.resolve("application"));
        List<String> above = new ArrayList<>(JerseySe.withTestClassPath().libraries());
        above.add(copyMain(directory.resolve("server")).toString());
        List<String> inside =
                new ArrayList<>(List.of(directory.resolve("application").toString()));
        (placement == Placement.IN_THE_SERVER ? above : inside).add(Webapp.jar().toString());

        int port = Ports.next();
        List<String> command = Child.java(
                // The JDK and the runtime keep soft references, which a full heap would clear.
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "-cp",
                String.join(File.pathSeparator, above),
                HostMain.class.getName(),
                String.valueOf(port),
                application.getName());
        command.addAll(inside);
        child = new Child(command, directory, Map.of());
        child.require(() -> child.log().contains(JerseyMain.READY));
        http = new Http(URI.create("http://127.0.0.1:" + port + "/"));
    }

    /** The test classes as a whole must stay off the server's class path, since the application is among them. */
    private static Path copyMain(Path into) throws IOException {
        for (Class<?> type : HostMain.class.getNestMembers()) {
            String file = type.getName().replace('.', '/') + ".class";
            Files.createDirectories(into.resolve(file).getParent());
            Files.copy(Webapp.locationOf(type).resolve(file), into.resolve(file));
        }
        return into;
    }

    public Http deploy() {
        ask("deploy");
        return http;
    }

    /** Undeploys the application, and tells whether its class loader is gone within so many full collections. */
    public boolean undeployAndCollect(int rounds) {
        ask("undeploy");
        return ask("loader?rounds=" + rounds).equals("collected");
    }

    private String ask(String command) {
        Answer answer = http.get(command);
        assertThat(answer.status()).as(child::log).isEqualTo(200);
        return answer.body();
    }

    @Override
    public void close() {
        child.close();
    }
}
