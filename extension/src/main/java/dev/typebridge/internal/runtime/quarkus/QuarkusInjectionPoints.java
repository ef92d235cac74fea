package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.Converter;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.cdi.ConverterPoint;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.type.Types;
import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the library's injection points by reflection, since Quarkus does not list a bean's at run time. */
final class QuarkusInjectionPoints {

    final List<ConverterPoint> converters = new ArrayList<>();
    final List<SettingPoint> settings = new ArrayList<>();

    QuarkusInjectionPoints(String[] classNames, ClassLoader loader) {
        for (String name : classNames) {
            try {
                add(Class.forName(name, false, loader));
            } catch (ClassNotFoundException e) {
                throw new LinkageError("A bean's class is gone", e);
            }
        }
    }

    private void add(Class<?> owner) {
        for (Field field : owner.getDeclaredFields()) {
            if (field.isAnnotationPresent(Inject.class)) {
                add(TypeRef.of(field), field, 0, owner.getName() + "." + field.getName());
            }
        }
        List<Executable> executables = Stream.<Executable>concat(
                        Stream.of(owner.getDeclaredConstructors()),
                        Stream.of(owner.getDeclaredMethods()).filter(method -> !method.isSynthetic()))
                .toList();
        for (Executable executable : executables) {
            String name = executable instanceof Method ? owner.getName() + "." + executable.getName() : owner.getName();
            for (int i = 0; i < executable.getParameterCount(); i++) {
                add(TypeRef.of(executable.getParameters()[i]), executable, i, name + "(), parameter " + (i + 1));
            }
        }
    }

    private void add(TypeRef<?> declared, Member member, int position, String place) {
        if (!Types.isConcrete(declared.type())) {
            return;
        }
        declared.annotation(Setting.class)
                .ifPresent(setting -> settings.add(
                        new SettingPoint(setting, declared, member, position, member.getDeclaringClass(), place)));
        // Any method may be a producer or an observer, but only @Setting shows that a parameter of one is injected.
        boolean injected = !(member instanceof Method method) || method.isAnnotationPresent(Inject.class);
        if (injected
                && declared.rawType() == Converter.class
                && declared.annotations().stream()
                        .noneMatch(annotation -> annotation.annotationType().isAnnotationPresent(Qualifier.class))) {
            converters.add(ConverterPoint.of(0, declared, place));
        }
    }
}
