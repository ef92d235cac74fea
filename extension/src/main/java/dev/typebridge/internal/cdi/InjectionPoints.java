package dev.typebridge.internal.cdi;

import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.spi.AnnotatedParameter;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Optional;

/** Describes injection points, during the deployment or while one is being filled. */
public final class InjectionPoints {

    private InjectionPoints() {}

    static String placeOf(InjectionPoint point) {
        Member member = point.getMember();
        String owner = member.getDeclaringClass().getName();
        return point.getAnnotated() instanceof AnnotatedParameter<?> parameter
                ? (member instanceof Method ? owner + "." + member.getName() : owner) + "(), parameter "
                        + (parameter.getPosition() + 1)
                : owner + "." + member.getName();
    }

    /** Only the member has the type-use annotations; only the container has filled in the type variables. */
    static TypeRef<?> declaredType(InjectionPoint point) {
        AnnotatedType written = point.getAnnotated() instanceof AnnotatedParameter<?> parameter
                ? parameter.getJavaParameter().getAnnotatedType()
                : ((Field) point.getMember()).getAnnotatedType();
        return Types.isConcrete(written.getType()) ? TypeRef.of(written) : TypeRef.of(point.getType());
    }

    /** Gives empty unless the point has a {@link Setting}. */
    public static Optional<SettingPoint> settingAt(InjectionPoint point) {
        return Optional.ofNullable(point.getAnnotated())
                .map(annotated -> annotated.getAnnotation(Setting.class))
                .map(setting -> new SettingPoint(
                        setting,
                        Types.annotate(declaredType(point), point.getAnnotated().getAnnotations()),
                        point.getMember(),
                        point.getAnnotated() instanceof AnnotatedParameter<?> parameter ? parameter.getPosition() : 0,
                        beanClassOf(point),
                        placeOf(point)));
    }

    private static Class<?> beanClassOf(InjectionPoint point) {
        Class<?> owner = point.getMember().getDeclaringClass();
        Bean<?> bean = Modifier.isAbstract(owner.getModifiers()) ? point.getBean() : null;
        return bean != null && owner.isAssignableFrom(bean.getBeanClass()) ? bean.getBeanClass() : owner;
    }
}
