package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes an object apart into the names and values from which a server binds it. */
final class ObjectPrinter implements ArgumentPrinter {

    /** Where a part of the object goes. */
    private record Place(Source source, String path, int depth) {

        Place inside(String longer) {
            return new Place(source, longer, depth + 1);
        }

        SentValue holding(String text) {
            return new SentValue(source, path, text, true);
        }
    }

    private record Leaf(TypeRef<?> type, Source source) {}

    private record Position(ObjectShape owner, int index) {}

    private final ParamSpec spec;
    private final ValuePrinter texts;
    private final DefaultConverters converters;
    private final Map<Leaf, Function<@Nullable Object, List<String>>> leaves = new ConcurrentHashMap<>();

    /** What the members of a new bean hold. These values are only compared. */
    private final Map<Position, Optional<Object>> initials = new ConcurrentHashMap<>();

    private final Shape root;

    /** The parameter's name is the prefix, and its source is that of the members that name none. */
    ObjectPrinter(ParamSpec spec, List<String> only, ValuePrinter texts, DefaultConverters converters) {
        this.spec = spec;
        this.texts = texts;
        this.converters = converters;
        TypeRef<?> type = spec.type().rawType() == BindingResult.class
                ? spec.type().typeArgument(BindingResult.class, 0)
                : spec.type();
        this.root = (only.isEmpty() ? Plan.forValues(type, converters) : Plan.forText(type, only, converters)).root();
    }

    @Override
    public List<SentValue> print(@Nullable Object argument) {
        List<SentValue> values = new ArrayList<>();
        Place place = new Place(spec.source(), spec.name().equals("*") ? "" : spec.name(), 0);
        add(place, root, argument instanceof BindingResult<?> result ? valueOf(result) : argument, values);
        return values;
    }

    /** Gives the types of the single values in the object, at any depth. */
    List<TypeRef<?>> leaves() {
        return root.withParts().stream()
                .filter(ValueShape.class::isInstance)
                .<TypeRef<?>>map(shape -> spec.withType(shape.type()).element())
                .toList();
    }

    private static Object valueOf(BindingResult<?> result) {
        if (result.hasErrors()) {
            throw new IllegalArgumentException("it has errors in place of a value, such as "
                    + result.errors().get(0) + ". Ask hasErrors() first.");
        }
        return result.value();
    }

    private void add(Place place, Shape shape, @Nullable Object held, List<SentValue> values) {
        Object value = shape.unwrap(held instanceof Storage storage ? storage.asMap() : held);
        if (value == null) {
            return;
        }
        if (place.depth() > converters.settings().limits().depth()) {
            throw new IllegalArgumentException("it contains itself, or is nested beyond limits.depth");
        }
        boolean untyped = shape instanceof UntypedShape;
        if (shape instanceof ObjectShape object) {
            addMembers(place, object, value, values);
        } else if (value instanceof Map<?, ?> map && (untyped || shape instanceof MapShape)) {
            addEntries(place, shape, map, values);
        } else if (shape instanceof ListShape list
                && (!(list.element() instanceof ValueShape) || list.element().isFile())) {
            addElements(place, list.element(), value, values);
        } else if (untyped && (value instanceof Collection<?> || value instanceof Object[])) {
            addUntyped(place, value, values);
        } else if (shape.isFile()) {
            throw new DeclarationException("A client cannot send the file " + place.path() + " of " + spec.type()
                    + ". Give it a method of its own that takes a List<EntityPart>; on Jersey a GenericEntity of"
                    + " that list, and on Quarkus a @FormParam File.");
        } else {
            textsOf(untyped ? TypeRef.of(value.getClass()) : shape.type(), place.source(), value)
                    .forEach(text -> values.add(place.holding(text)));
        }
    }

    private void addMembers(Place place, ObjectShape shape, Object owner, List<SentValue> values) {
        for (Member member : shape.members()) {
            if (member.property().reader() == null) {
                throw new DeclarationException(shape.boxed().getName() + "."
                        + member.property().name() + " cannot be read, so a client cannot send it. Give it a getter.");
            }
            Source source = Objects.requireNonNullElse(member.source(), place.source());
            if (source == Source.PATH) {
                // A client builds only if each variable of its path has a parameter, and that value wins.
                continue;
            }
            String name = member.hasFixedName() ? member.name() : PathWriter.join(place.path(), member.name());
            Object value = member.property().read(owner);
            int before = values.size();
            add(new Place(source, name, place.depth() + 1), member.shape(), value, values);
            if (values.size() == before && !source.hasFixedNames() && needsMarker(shape, member, value)) {
                boolean isFlag = member.shape().boxed() == Boolean.class;
                values.add(new SentValue(source, (isFlag ? "!" : "_") + name, isFlag ? "" : "on", true));
            }
        }
    }

    /** Tells whether a server would put something in the place of a member that has no values. Null asks for the default. */
    private boolean needsMarker(ObjectShape owner, Member member, @Nullable Object value) {
        if (member.defaultText() != null) {
            return member.shape().unwrap(value) != null && !member.defaultText().isEmpty();
        }
        if (member.property().hasDefault()) {
            return true;
        }
        Object initial = owner.arguments().isEmpty() ? initialOf(owner, member) : null;
        return initial != null
                && !Objects.deepEquals(initial, value)
                && !Objects.deepEquals(initial, member.shape().absent());
    }

    private @Nullable Object initialOf(ObjectShape owner, Member member) {
        return initials.computeIfAbsent(
                        new Position(owner, member.index()),
                        position -> Optional.ofNullable(member.property().read(owner.construct(new Object[0]))))
                .orElse(null);
    }

    private void addEntries(Place place, Shape shape, Map<?, ?> map, List<SentValue> values) {
        Shape inner = shape instanceof MapShape typed ? typed.value() : UntypedShape.PART;
        map.forEach((key, value) -> {
            TypeRef<?> keyType = shape instanceof MapShape typed ? typed.key().type() : Types.STRING;
            String text = key instanceof String plain ? plain : converters.print(key, keyType);
            boolean isWholeName =
                    place.path().isEmpty() && !(inner instanceof ObjectShape || inner instanceof MapShape);
            add(place.inside(isWholeName ? text : PathWriter.key(place.path(), text)), inner, value, values);
        });
    }

    private void addElements(Place place, Shape element, Object container, List<SentValue> values) {
        List<Object> elements = ContainerContents.of(container).toList();
        for (int i = 0; i < elements.size(); i++) {
            add(place.inside(PathWriter.index(place.path(), i)), element, elements.get(i), values);
        }
    }

    private void addUntyped(Place place, Object container, List<SentValue> values) {
        boolean repeats = ContainerContents.of(container).count() > 1
                && ContainerContents.of(container)
                        .noneMatch(each -> each != null && Types.isContainer(each.getClass()));
        if (repeats) {
            ContainerContents.of(container)
                    .forEach(each -> add(place.inside(place.path()), UntypedShape.PART, each, values));
        } else {
            addElements(place, UntypedShape.PART, container, values);
        }
    }

    private List<String> textsOf(TypeRef<?> type, Source source, Object value) {
        return leaves.computeIfAbsent(
                        new Leaf(type, source),
                        leaf -> texts.ofMember(new ParamSpec(type, source, spec.name(), null, false)))
                .apply(value);
    }
}
