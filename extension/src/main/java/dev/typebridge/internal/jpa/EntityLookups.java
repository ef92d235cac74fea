package dev.typebridge.internal.jpa;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Lookup;
import io.leangen.geantyref.TypeFactory;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.persistence.EntityManager;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives {@link Lookup} its meaning. */
public final class EntityLookups implements ConverterFactory {

    private final BeanManager beans;
    private final Collection<Bean<?>> managers;
    private final ApplicationMessages messages;

    private EntityLookups(BeanManager beans, Collection<Bean<?>> managers, ApplicationMessages messages) {
        this.beans = beans;
        this.managers = managers;
        this.messages = messages;
    }

    /** Comes before the application's converters for the entity, since the annotation asks for this one. */
    public static Registration registration(BeanManager beans, Collection<Bean<?>> managers, ClassLoader loader) {
        return Registration.Link.builtIn(
                ChainStep.ANNOTATION, new EntityLookups(beans, managers, ApplicationMessages.of(loader)));
    }

    public static boolean isManager(Bean<?> bean) {
        return bean.getTypes().contains(EntityManager.class);
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (target.rawType() == SentId.class) {
            return SentId.reader(target, context);
        }
        if (Types.isContainer(target.rawType())) {
            return source.rawType() == String.class ? findingAll(target, context) : null;
        }
        if (isMarked(target) && source.rawType() == String.class) {
            EntityFinder finder = finderFor(target);
            return findingOne(source, target, finder, context).orElseThrow(() -> noConverter(finder));
        }
        if (isMarked(target) && EntityKey.isEntity(target) && !target.rawType().isAssignableFrom(source.rawType())) {
            return findingOne(source, target, finderFor(target), context).orElse(null);
        }
        return isMarked(source) && !Types.isContainer(source.rawType()) && target.rawType() == String.class
                ? printing(source, context)
                : null;
    }

    private static boolean isMarked(TypeRef<?> type) {
        return type.annotation(Lookup.class).isPresent();
    }

    private EntityFinder finderFor(TypeRef<?> entity) {
        boolean hasDefault = ForeignTypes.defaultValue(entity.annotations())
                .filter(text -> !text.isBlank())
                .isPresent();
        if (hasDefault || entity.annotation(Setting.class).isPresent()) {
            throw new DeclarationException("@Lookup cannot be combined with @DefaultValue or @Setting, which are read"
                    + " during the deployment, when no query may run. Declare an Optional or the id, and find the"
                    + " entity in your own code.");
        }
        EntityKey key = EntityKey.of(entity);
        return new EntityFinder(
                key,
                EntityManagers.of(
                        beans,
                        managers,
                        entity.annotation(Lookup.class).orElseThrow().qualifier()));
    }

    private static <S> Optional<Converter<?, ?>> findingOne(
            TypeRef<S> source, TypeRef<?> target, EntityFinder finder, Context context) {
        TypeRef<Object> id = forId(finder.key().type(), target);
        return context.find(source, id).map(ids -> new FindingOne<>(id, ids, finder));
    }

    private @Nullable Converter<?, ?> findingAll(TypeRef<?> target, Context context) {
        Class<?> raw = target.rawType();
        if (!raw.isArray() && !Iterable.class.isAssignableFrom(raw)) {
            return null;
        }
        TypeRef<?> declared = raw.isArray() ? target.componentType() : target.typeArgument(Iterable.class, 0);
        TypeRef<?> element = Types.annotate(declared, target.annotations());
        if (!isMarked(element) || Types.isContainer(element.rawType())) {
            return null;
        }
        EntityFinder finder = finderFor(element);
        Type sent = listOf(TypeFactory.parameterizedClass(
                        SentId.class, finder.key().type()))
                .type();
        Converter<String, ?> ids =
                context.find(Types.STRING, forId(sent, element)).orElseThrow(() -> noConverter(finder));
        return context.find(listOf(element.type()), target.withAnnotations(List.of()))
                .map(container -> new FindingAll(ids, finder, container, messages))
                .orElse(null);
    }

    private @Nullable Converter<?, ?> printing(TypeRef<?> source, Context context) {
        EntityFinder finder = finderFor(source);
        return context.find(forId(finder.key().type(), source), Types.STRING)
                .<Converter<Object, String>>map(printer -> entity -> printer.convert(finder.idOf(entity)))
                .orElse(null);
    }

    @SuppressWarnings("unchecked")
    private static TypeRef<Object> listOf(Type element) {
        return (TypeRef<Object>) TypeRef.of(TypeFactory.parameterizedClass(List.class, element));
    }

    /** Hands the other annotations, such as a format or a delimiter, on to the id. */
    @SuppressWarnings("unchecked")
    private static TypeRef<Object> forId(Type id, TypeRef<?> entity) {
        List<Annotation> others = entity.annotations().stream()
                .filter(annotation -> !isMarked(entity.withAnnotations(List.of(annotation))))
                .toList();
        return (TypeRef<Object>) TypeRef.of(id).withAnnotations(others);
    }

    private static DeclarationException noConverter(EntityFinder finder) {
        TypeRef<?> id = TypeRef.of(finder.key().type());
        return new DeclarationException(
                "@Lookup cannot read the id of " + finder.key().entity().getName()
                        + ". Write a method such as \"@Converts " + id + " convert(String value)\" on a bean.");
    }

    private record FindingOne<S>(TypeRef<?> sentAs, Converter<S, Object> ids, EntityFinder finder)
            implements Converter<S, Object>, ConverterTraits {

        @Override
        public @Nullable Object convert(S sent) {
            Object id = sent instanceof String text && Whitespace.isBlank(text) ? null : ids.convert(sent);
            return id == null ? null : finder.find(id).orElseThrow(LookupReason.NOT_FOUND::refuse);
        }

        @Override
        public Commas commas() {
            return ConverterTraits.of(ids).commas();
        }
    }
}
