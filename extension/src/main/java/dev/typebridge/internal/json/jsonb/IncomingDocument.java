package dev.typebridge.internal.json.jsonb;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.JsonRefusals;
import dev.typebridge.internal.json.StrictScalar;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import jakarta.json.bind.JsonbException;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks one document beside its declared type, finds every bad value, and respells the rest for the provider. */
final class IncomingDocument {

    private static final TypeRef<?> ANY = TypeRef.of(Object.class);

    private final JsonbModel model;
    private final LeafReader leaves;
    private final @Nullable ProviderInstances trials;

    /** The names and positions that lead to the present value. A key of a map is held in a list. */
    private final List<Object> path = new ArrayList<>();

    /** The first mistake, with which the others travel. */
    private @Nullable Refusal mistakes;

    /** With delegates the walk is thorough: it also has the provider try each of its own values alone. */
    IncomingDocument(LeafReader leaves, @Nullable ProviderInstances trials) {
        this.model = leaves.model();
        this.leaves = leaves;
        this.trials = trials;
    }

    Node rewrite(Node document, TypeRef<?> type) {
        return at("", document, type, Formats.NONE);
    }

    private Node at(Object step, Node value, TypeRef<?> type, Formats formats) {
        path.add(step);
        try {
            return rewrite(value, type, formats);
        } catch (ConversionException refusal) {
            add(refusal);
            return value;
        } finally {
            path.remove(path.size() - 1);
        }
    }

    private Node rewrite(Node value, TypeRef<?> type, Formats formats) {
        Class<?> raw = type.rawType();
        if (model.isCustom(raw) || model.adapted().includes(type)) {
            if (value instanceof Node.Text date) {
                model.checkDay(date.text(), raw);
            }
            return value;
        }
        requireValues(value, raw);
        StringCodec spelling = model.spellingOf(type);
        StrictScalar scalar = model.scalarOf(raw);
        TypeRef<?> element = model.elementOf(type);
        if (value.equals(Node.Literal.NULL)) {
            if (scalar != null) {
                scalar.readNull();
            }
            return leaves.nothing(spelling);
        } else if (formats.applyTo(raw)) {
            formats.check(value, type, model);
            return value;
        } else if (spelling != null && (value instanceof Node.Text || spelling.isOnlyText())) {
            return leaves.spelled(value, spelling);
        } else if (scalar != null) {
            return !model.isOpaque() || (scalar.isLiteral() && value.isNumber()) ? leaves.exact(value, scalar) : value;
        } else if (value instanceof Node.Literal && Formats.isDate(raw) && raw != Year.class && !model.isOpaque()) {
            throw (value.isNumber() ? BodyReason.NUMBER_FOR_TIME : BodyReason.NOT_TEXT).refuse();
        } else if (element != null && raw == Optional.class) {
            return rewrite(value, element, formats);
        } else if (value instanceof Node.Items list && (element != null || raw.isArray() || raw == Object.class)) {

            return list(list, element != null ? element : raw.isArray() ? type.componentType() : ANY, formats);
        } else if (element != null || (raw.isArray() && !(value instanceof Node.Text))) {
            return misfit(value, BodyReason.NOT_A_LIST);
        } else if (Map.class.isAssignableFrom(raw)) {

            return map(value, type.typeArgument(Map.class, 0), type.typeArgument(Map.class, 1), formats);
        } else if (raw == Object.class) {
            return value instanceof Node.Members ? map(value, ANY, ANY, formats) : value;
        } else if (raw.isEnum() || raw.isArray() || Types.isJdk(raw)) {
            return single(value, type);
        }
        return value instanceof Node.Members members ? object(members, type) : misfit(value, BodyReason.NOT_AN_OBJECT);
    }

    /** Which container the provider makes is its own affair, so this counts only once the document was refused. */
    private void requireValues(Node value, Class<?> container) {
        if (trials == null || !ContainerContents.refusesNull(container)) {
            return;
        }
        if (value instanceof Node.Items list && list.items().contains(Node.Literal.NULL)) {
            addAt(list.items().indexOf(Node.Literal.NULL), GeneralReason.REQUIRED.refuse());
        } else if (value instanceof Node.Members map) {
            map.members().stream()
                    .filter(entry -> entry.value().equals(Node.Literal.NULL))
                    .forEach(entry -> addAt(List.of(entry.name()), GeneralReason.REQUIRED.refuse()));
        }
    }

    private Node single(Node value, TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (value instanceof Node.Text date && !model.isOpaque()) {
            leaves.requireMilliseconds(date.text(), raw);
        }
        if (raw == String.class && value.text() == null && !model.isOpaque()) {
            throw BodyReason.NOT_A_SINGLE_VALUE.refuse();
        }
        if (trials != null && mayTry() && raw != String.class && (raw.isArray() || LeafReader.isTriable(raw))) {
            leaves.tried(value, type);
        }
        return value;
    }

    private Node list(Node.Items list, TypeRef<?> element, Formats formats) {
        List<Node> rewritten = new ArrayList<>(list.items().size());
        for (Node item : list.items()) {
            rewritten.add(at(rewritten.size(), item, element, formats));
        }
        return new Node.Items(rewritten);
    }

    private Node map(Node value, TypeRef<?> keys, TypeRef<?> values, Formats formats) {
        if (value instanceof Node.Items pairs
                && leaves.carrier() == null
                && pairs.items().stream().allMatch(IncomingDocument::isPair)) {
            return pairs(pairs, keys, values, formats);
        }
        if (!(value instanceof Node.Members entries)) {
            throw BodyReason.NOT_AN_OBJECT.refuse();
        }
        Set<Object> seen = new HashSet<>();
        List<Node.Member> rewritten = new ArrayList<>();
        for (Node.Member entry : entries.members()) {
            try {
                LeafReader.Key key = leaves.key(entry.name(), keys);
                requireNew(key.meaning(), seen);
                rewritten.add(new Node.Member(key.name(), at(List.of(entry.name()), entry.value(), values, formats)));
            } catch (ConversionException refusal) {
                add(refusal);
            }
        }
        return new Node.Members(rewritten);
    }

    private static boolean isPair(Node item) {
        return item instanceof Node.Members pair && pair.get("key") != null;
    }

    /** Yasson also takes a map as a list of pairs. */
    private Node pairs(Node.Items pairs, TypeRef<?> keys, TypeRef<?> values, Formats formats) {
        Set<Object> seen = new HashSet<>();
        List<Node> rewritten = new ArrayList<>();
        for (Node item : pairs.items()) {
            Node.Members pair = (Node.Members) item;
            int index = rewritten.size();
            Node key = at(index, Objects.requireNonNull(pair.get("key")), keys, Formats.NONE);
            Node value = at(index, Objects.requireNonNullElse(pair.get("value"), Node.Literal.NULL), values, formats);
            requireNew(key, seen);
            rewritten.add(new Node.Members(List.of(new Node.Member("key", key), new Node.Member("value", value))));
        }
        return new Node.Items(rewritten);
    }

    private Node object(Node.Members object, TypeRef<?> declared) {
        int before = count();
        JsonbBean bean = model.beanOf(Subtypes.namedBy(object, declared));
        Set<Object> seen = new HashSet<>();
        List<Node.Member> members = new ArrayList<>(object.members().size());
        for (Node.Member member : object.members()) {
            JsonbBean.Part part = bean.filledBy(member.name(), model.ignoresCase());
            if (!seen.add(part == null || model.isOpaque() ? member.name() : part)) {
                add(BodyReason.SAME_KEY.refuse());
            } else if (part == null || part.isCustom()) {
                members.add(member);
            } else {
                members.add(
                        new Node.Member(member.name(), at(member.name(), member.value(), part.type(), part.formats())));
            }
        }
        Node rewritten = new Node.Members(members);
        // Each level reads again all that is below it, so the depth is bounded.
        if (trials != null && count() == before && mayTry() && path.size() <= limits().depth()) {
            trials.tryObject(rewritten, declared).ifPresent(this::add);
        }
        return rewritten;
    }

    private static void requireNew(Object key, Set<Object> seen) {
        if (!seen.add(key)) {
            throw BodyReason.SAME_KEY.refuse();
        }
    }

    /** A provider may have a way to read such a value, so it counts only once the document was refused. */
    private Node misfit(Node value, BodyReason reason) {
        if (trials != null) {
            throw reason.refuse();
        }
        return value;
    }

    private Limits limits() {
        return model.converters().settings().limits();
    }

    private int count() {
        return mistakes == null ? 0 : mistakes.count();
    }

    /** Values are tried beyond the errors that are listed, to count the others. A failed trial is slow, so that ends too. */
    private boolean mayTry() {
        return count() - limits().errors() < limits().items();
    }

    private void add(ConversionException refusal) {
        if (mistakes != null && count() >= limits().errors()) {
            mistakes.omit(1);
            return;
        }
        String place = "";
        for (Object step : path) {
            place = step instanceof String name
                    ? JsonRefusals.member(place, name)
                    : JsonRefusals.item(place, step instanceof List<?> key ? key.get(0) : step);
        }
        Refusal found = Refusal.of(refusal).at(place);
        mistakes = mistakes == null ? found : mistakes.and(found, limits().errors());
    }

    private void addAt(Object step, Refusal refusal) {
        path.add(step);
        add(refusal);
        path.remove(path.size() - 1);
    }

    boolean hasFaults() {
        return mistakes != null;
    }

    JsonbException toException() {
        BadDocument bad = new BadDocument(Objects.requireNonNull(mistakes));
        String place = bad.path().isEmpty() ? "The document" : Excerpt.escape(bad.path());
        return new JsonbException(place + " " + bad.reason(Locale.ENGLISH), bad);
    }
}
