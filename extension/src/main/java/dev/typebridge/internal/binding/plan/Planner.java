package dev.typebridge.internal.binding.plan;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.plan.Shape.Basis;
import dev.typebridge.internal.binding.plan.ValueShape.Kind;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.type.Types;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the shapes of one target, and collects its problems. */
final class Planner {

    private static final int MOST_TYPE_ARGUMENTS = 32;

    private record Key(TypeRef<?> type, boolean optional, Selection selection) {}

    private final TypeRef<?> target;
    private final DefaultConverters view;
    private final ResolverOwnership ownership;
    private final boolean textOnly;
    private final Set<TypeRef<?>> openContainers = new HashSet<>();
    private Map<Key, ObjectShape> objects = new HashMap<>();
    private Problems problems = new Problems();
    private boolean endless;

    Planner(TypeRef<?> target, DefaultConverters view, boolean textOnly) {
        this.target = target;
        this.view = view.withLocale(view.settings().locale());
        this.ownership = new ResolverOwnership(target, this.view);
        this.textOnly = textOnly;
    }

    Shape plan(Selection selection) {
        Shape root = null;
        try {
            Basis basis = basis(target, selection);
            root = Targets.isApplicationClass(basis.type().rawType())
                    ? object(basis, selection)
                    : shape(target, selection);
            if (root instanceof ValueShape) {
                problems.add(target + " has no members to bind. Convert it instead, or make it a member of a record.");
            }
        } catch (DeclarationException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        if (root == null || !problems.isEmpty()) {
            throw problems.toException();
        }
        return root;
    }

    DefaultConverters view() {
        return view;
    }

    ResolverOwnership ownership() {
        return ownership;
    }

    void report(String place, String problem) {
        problems.add(place, problem);
    }

    private Basis basis(TypeRef<?> declared, Selection selection) {
        if (endless
                || declared.toString().chars().filter(c -> c == '<' || c == '[').count() > MOST_TYPE_ARGUMENTS) {
            endless = true;
            throw new DeclarationException("Its type needs ever deeper type arguments, without end. Mark the member"
                    + " that grows @NotBound.");
        }
        boolean optional = declared.rawType() == Optional.class;
        TypeRef<?> type = optional ? Targets.elementOf(declared) : declared;
        // One text could set the members that a selection leaves out.
        return new Basis(type, optional, selection.isAll() ? ownership.textConverterOf(type) : null);
    }

    Shape shape(TypeRef<?> declared, Selection selection) {
        Basis basis = basis(declared, selection);
        Class<?> raw = basis.type().rawType();
        if (ForeignTypes.isFile(raw) || (raw == InputStream.class && basis.text() == null)) {
            return new ValueShape(new Basis(basis.type(), basis.optional(), null), Kind.FILE);
        }
        if (Targets.isList(raw) || Map.class.isAssignableFrom(raw)) {
            return container(basis, selection);
        }
        if (Targets.isApplicationClass(raw)) {
            return selection.isAll() ? objectOrLeaf(basis) : object(basis, selection);
        }
        if (!selection.isAll()) {
            throw new DeclarationException("\"only\" lists " + selection.paths() + " inside it, but " + basis.type()
                    + " has no members to bind. List the member itself.");
        }
        return raw == Object.class || raw == Storage.class ? new UntypedShape(basis) : leaf(basis);
    }

    private Shape leaf(Basis basis) {
        if (basis.text() == null && textOnly) {
            view.require(new TypePair(Types.STRING, basis.type()));
        }
        return new ValueShape(basis, Kind.PLAIN);
    }

    private Shape container(Basis basis, Selection selection) {
        TypeRef<?> type = basis.type();
        if (!openContainers.add(type)) {
            return leaf(basis);
        }
        try {
            Shape shape = Targets.isList(type.rawType()) ? list(basis, selection) : map(basis, selection);
            if (shape == null && basis.text() == null && textOnly) {
                throw new DeclarationException("Binding cannot make and fill a " + type + ". Declare a List, Set or"
                        + " Map, or a class with a constructor without parameters; what is sorted must be Comparable.");
            }
            return shape != null ? shape : leaf(basis);
        } catch (DeclarationException unfitParts) {
            TextConverter text = basis.text();
            if (text != null && text.isChosenByApplication()) {
                return leaf(basis);
            }
            throw unfitParts;
        } finally {
            openContainers.remove(type);
        }
    }

    private @Nullable Shape list(Basis basis, Selection selection) {
        TypeRef<?> element = Targets.elementOf(basis.type());
        Function<List<@Nullable Object>, Object> maker =
                Containers.collection(basis.type().rawType(), element);
        return maker == null ? null : new ListShape(basis, shape(element, selection), maker);
    }

    private @Nullable Shape map(Basis basis, Selection selection) {
        TypeRef<?> type = basis.type();
        // Properties is declared as a map of objects, but its own methods see only texts.
        boolean texts = Properties.class.isAssignableFrom(type.rawType());
        TypeRef<?> key = texts ? Types.STRING : type.typeArgument(Map.class, 0);
        Containers.MapMaker maker = Containers.map(type.rawType(), key);
        return maker == null
                ? null
                : new MapShape(
                        basis,
                        leaf(new Basis(key, false, ownership.keyConverterOf(key))),
                        shape(Targets.inside(type, texts ? Types.STRING : type.typeArgument(Map.class, 1)), selection),
                        maker);
    }

    /** A class that can be had in another way is no mistake just because it cannot be built from members. */
    private Shape objectOrLeaf(Basis basis) {
        TextConverter text = basis.text();
        if (text == null && textOnly) {
            return object(basis, Selection.ALL);
        }
        if ((text != null && text.isChosenByApplication())
                || ForeignTypes.isEntity(basis.type().rawType())) {
            return new ValueShape(basis, Kind.GUARDED);
        }
        Problems before = problems;
        Map<Key, ObjectShape> known = new HashMap<>(objects);
        problems = new Problems();
        try {
            ObjectShape shape = object(basis, Selection.ALL);
            // A builder must not lead around the checks of a method that reads the type from text.
            boolean open = text == null || shape.instantiator().constructor() != null;
            if ((open && problems.isEmpty())
                    || (text == null && basis.type().rawType().isRecord())) {
                before.addAll(problems);
                return shape;
            }
        } catch (DeclarationException unfit) {
            // It stays a leaf.
        } finally {
            problems = before;
        }
        objects = known;
        return new ValueShape(basis, Kind.GUARDED);
    }

    private ObjectShape object(Basis basis, Selection selection) {
        TypeRef<?> type = basis.type();
        Key key = new Key(type, basis.optional(), selection);
        ObjectShape known = objects.get(key);
        if (known != null) {
            return known;
        }
        if (selection.isAll() && ForeignTypes.isEntity(type.rawType())) {
            throw new DeclarationException(type.rawType().getName() + " is a JPA entity, so a client could set any of"
                    + " its columns. List the members that may be set, as in @Bind(only = {\"name\", \"address.city\"})"
                    + " or binder.only(...), or bind a record and copy from it.");
        }
        BeanIntrospector anatomy = new BeanIntrospector(type);
        ObjectShape shape = new ObjectShape(basis, anatomy);
        objects.put(key, shape);
        // A list that comes round again by way of an object is no list of itself.
        Set<TypeRef<?>> outer = Set.copyOf(openContainers);
        openContainers.clear();
        try {
            new MemberPlanner(this, shape, selection).plan(anatomy);
        } finally {
            openContainers.addAll(outer);
        }
        return shape;
    }
}
