package dev.typebridge.internal.rest.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceMethod;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Who may call a method of an enterprise bean. Its container checks that only at the call, when the arguments have
 * been converted, and by then a look-up would have told any caller which ids exist.
 *
 * @param allowed empty under {@code @DenyAll}
 */
public record MethodRoles(List<String> allowed) {

    private static final Pattern OVERRIDING = Pattern.compile("method-permission|metadata-complete\\s*=\\s*.(true|1)");

    /** Gives nothing if the resource is no session bean, or may let everybody call the method. */
    public static Optional<MethodRoles> of(ResourceClass resource, ResourceMethod method, Services services) {
        List<Class<?>> beans = services.discovered().sessionBeans().stream()
                .filter(bean -> bean == resource.type()
                        || (resource.type().isInterface() && resource.type().isAssignableFrom(bean)))
                .toList();
        return beans.size() != 1 || mayBeOverridden(beans.get(0))
                ? Optional.empty()
                : implementationOf(method.method(), beans.get(0)).flatMap(MethodRoles::declaredFor);
    }

    /** Tells whether the module has a descriptor that can take the place of the annotations. */
    private static boolean mayBeOverridden(Class<?> bean) {
        String path = bean.getName().replace('.', '/') + ".class";
        String url = String.valueOf(bean.getResource("/" + path));
        int inWar = url.lastIndexOf("/WEB-INF/");
        String descriptor = inWar < 0
                ? url.replace(path, "META-INF/ejb-jar.xml")
                : url.substring(0, inWar) + "/WEB-INF/ejb-jar.xml";
        // A library's URL has a scheme for the inside of its jar, which the descriptor is not in.
        boolean leavesJar = !descriptor.contains("!/");
        try (InputStream content =
                new URL(leavesJar ? descriptor.replaceFirst("^\\w*jar:", "") : descriptor).openStream()) {
            return OVERRIDING.matcher(new String(content.readAllBytes(), UTF_8)).find();
        } catch (IOException noDescriptor) {
            return false;
        }
    }

    private static Optional<Method> implementationOf(Method declared, Class<?> bean) {
        List<Object> signature = Types.signature(declared, bean);
        return Types.hierarchy(bean).stream()
                .filter(owner -> !owner.isInterface())
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method ->
                        !method.isBridge() && Types.signature(method, bean).equals(signature))
                .findFirst();
    }

    /** The method's annotation wins over that of the class which declares it. */
    public static Optional<MethodRoles> declaredFor(Method method) {
        for (AnnotatedElement element : List.<AnnotatedElement>of(method, method.getDeclaringClass())) {
            RolesAllowed roles = element.getAnnotation(RolesAllowed.class);
            if (roles != null || element.isAnnotationPresent(DenyAll.class)) {
                return Optional.of(new MethodRoles(roles == null ? List.of() : List.of(roles.value())));
            }
            if (element.isAnnotationPresent(PermitAll.class)) {
                break;
            }
        }
        return Optional.empty();
    }
}
