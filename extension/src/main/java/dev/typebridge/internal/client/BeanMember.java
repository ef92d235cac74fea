package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.ws.rs.BeanParam;
import java.util.List;
import java.util.stream.Stream;

/** One place at which a {@code @BeanParam} has a parameter annotation. No client reads all kinds of place. */
public record BeanMember(ParamSpec spec, Kind kind, String place) {

    public enum Kind {
        /** A field that the parameter's class itself declares. */
        OWN_FIELD,
        /** A field of a superclass, or of a {@code @BeanParam} within. */
        OTHER_FIELD,
        GETTER,
        /** A setter, or the parameter of a constructor. */
        WRITER
    }

    /** Gives the members of a method's parameter that a client never sends, and gives a filter no way to send. */
    static List<BeanMember> droppedFrom(ParamDeclaration parameter, ClientDialect dialect) {
        List<BeanMember> all = parameter
                .flattened()
                .filter(bean -> bean.spec().has(BeanParam.class))
                .flatMap(bean -> Stream.concat(
                        declaredIn(bean, bean.equals(parameter)),
                        gettersOf(bean.spec().type())))
                .filter(member -> member.spec.isNamed() && !member.spec.isForResolver())
                .toList();
        return all.stream()
                .filter(member -> all.stream().noneMatch(other -> other.hasNameOf(member) && dialect.sends(other)))
                .toList();
    }

    private static Stream<BeanMember> declaredIn(ParamDeclaration bean, boolean isParameter) {
        Class<?> type = bean.spec().type().rawType();
        return bean.members().stream().map(member -> {
            boolean isOwn = isParameter
                    && PropertyScan.declaredBy(type)
                            .fields()
                            .anyMatch(field -> field.name().equals(member.javaName()));
            Kind asField = isOwn ? Kind.OWN_FIELD : Kind.OTHER_FIELD;
            return new BeanMember(
                    member.spec(),
                    member.site() == ParamDeclaration.Site.FIELD ? asField : Kind.WRITER,
                    member.place());
        });
    }

    /** A server fills nothing through a getter, so the model of a resource lacks these. */
    static Stream<BeanMember> gettersOf(TypeRef<?> bean) {
        return PropertyScan.publicMethods(bean.rawType())
                .filter(method ->
                        method.parameterCount() == 0 && !method.member().isSynthetic())
                .filter(getter -> getter.element().getAnnotations().length > 0)
                .map(getter -> new BeanMember(
                        ParamSpec.of(getter.typeIn(bean), false),
                        Kind.GETTER,
                        getter.member().getDeclaringClass().getName() + "." + getter.name() + "()"));
    }

    private boolean hasNameOf(BeanMember other) {
        return spec.source() == other.spec.source() && spec.name().equals(other.spec.name());
    }

    /** Says that this member is dropped, and what to do. */
    String complaint() {
        return place + ": This client never sends that member of a @BeanParam. Annotate a field of the parameter's own"
                + " class, or make the member a parameter of the method; on Jersey, a @FormParam must be one.";
    }
}
