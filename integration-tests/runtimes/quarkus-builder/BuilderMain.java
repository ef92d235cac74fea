import io.quarkus.bootstrap.app.CuratedApplication;
import io.quarkus.bootstrap.app.QuarkusBootstrap;
import io.quarkus.bootstrap.resolver.maven.BootstrapMavenContext;
import io.quarkus.bootstrap.resolver.maven.MavenArtifactResolver;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Does what {@code mvn quarkus:build} does, for the project that each line of input names. As in development mode, a
 * project's dependencies and build steps stay loaded, and its own classes are read anew each time.
 */
public final class BuilderMain {

    public static void main(String[] arguments) throws Exception {
        Map<String, CuratedApplication> projects = new HashMap<>();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
        for (String project = requests.readLine(); project != null; project = requests.readLine()) {
            if (!projects.containsKey(project)) {
                projects.put(project, load(Path.of(project)));
            }
            try {
                projects.get(project).createAugmentor().createProductionApplication();
                System.out.println("The build has ended well");
            } catch (RuntimeException failure) {
                failure.printStackTrace(System.out);
                System.out.println("The build has ended badly");
            }
        }
    }

    private static CuratedApplication load(Path project) throws Exception {
        // Only the effective model has the dependencies of the active profiles.
        BootstrapMavenContext maven = new BootstrapMavenContext(BootstrapMavenContext.config()
                .setCurrentProject(project.toString())
                .setEffectiveModelBuilder(true)
                .setPreferPomsFromWorkspace(true)
                .setArtifactTransferLogging(false));
        return QuarkusBootstrap.builder()
                .setMode(QuarkusBootstrap.Mode.PROD)
                .setMavenArtifactResolver(new MavenArtifactResolver(maven))
                .setProjectRoot(project)
                .setApplicationRoot(project.resolve("target/classes"))
                .setTargetDirectory(project.resolve("target"))
                .setBaseName("application")
                .setIsolateDeployment(true)
                .build()
                .bootstrap();
    }
}
