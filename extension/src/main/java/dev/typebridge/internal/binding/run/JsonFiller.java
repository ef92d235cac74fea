package dev.typebridge.internal.binding.run;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.JsonNode;
import dev.typebridge.internal.binding.input.JsonNode.Kind;
import dev.typebridge.internal.binding.input.JsonTextParser;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Upload;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.Targets;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Whitespace;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spreads JSON over slots. Its names take the same way as those of a form, so the same members are closed to them. */
final class JsonFiller {

    private static final int MOST_DIGITS_OF_A_LONG = 18;

    private final NodeFiller filler;
    private final KeyRouter router;
    private final DefaultConverters view;

    JsonFiller(NodeFiller filler, KeyRouter router, DefaultConverters view) {
        this.filler = filler;
        this.router = router;
        this.view = view;
    }

    /** Takes a text that is meant as JSON, or answers false. What a type reads from text by itself stays text. */
    boolean offer(BindingNode slot, String text, Source source) {
        Shape item = slot.shape instanceof ListShape list ? list.element() : slot.shape;
        boolean structured = item instanceof ObjectShape || item instanceof MapShape;
        if (!structured
                || source.hasFixedNames()
                || isReadByApplication(slot.shape)
                || isReadByApplication(item)
                || !(JsonTextParser.begins(text, '{')
                        || (slot.shape instanceof ListShape && JsonTextParser.begins(text, '[')))) {
            return false;
        }
        if (item.text() == null || (item instanceof MapShape && text.indexOf('=') < 0)) {
            read(slot, text, source);
            return true;
        }
        JsonNode value = parsed(slot, text);
        if (value == null || (item instanceof ObjectShape object && !namesTheComponent(value, object))) {
            return false;
        }
        fill(slot, value, source);
        return true;
    }

    private static boolean isReadByApplication(Shape shape) {
        TextConverter converter = shape.text();
        return converter != null && converter.isChosenByApplication();
    }

    /** A type with one member is read from that member's text too, so JSON must name it. A method that parses wins. */
    private static boolean namesTheComponent(JsonNode value, ObjectShape object) {
        return object.arguments().size() == 1
                && Stream.of(object.boxed().getMethods())
                        .noneMatch(method -> Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
                && value.children().stream()
                        .map(child -> object.named(child.name()))
                        .anyMatch(member -> member != null && member.isSetByConstructor());
    }

    /** Takes a part that says that it is JSON, or answers false if it is rather the text of a single value. */
    boolean offerPart(BindingNode slot, Upload part, Source source) {
        Shape item = slot.shape instanceof ListShape list ? list.element() : slot.shape;
        if (!(item instanceof ValueShape) && !isReadByApplication(slot.shape) && !Whitespace.isBlank(part.text())) {
            read(slot, part.text(), source);
            return true;
        }
        JsonNode value = part.hasFileName() && !(slot.shape instanceof ListShape) ? null : parsed(slot, part.text());
        boolean fits = value != null
                && (value.isScalar()
                        ? !part.hasFileName()
                        : value.kind() == Kind.ARRAY && slot.shape instanceof ListShape);
        if (value != null && fits) {
            fill(slot, value, source);
        }
        return fits;
    }

    private @Nullable JsonNode parsed(BindingNode slot, String text) {
        try {
            return JsonTextParser.parse(text, view.settings().limits(), slot.budget);
        } catch (Refusal noJson) {
            return null;
        }
    }

    private void read(BindingNode slot, String text, Source source) {
        try {
            fill(slot, JsonTextParser.parse(text, view.settings().limits(), slot.budget), source);
        } catch (Refusal refusal) {
            router.reject(slot, refusal);
        }
    }

    void fill(BindingNode slot, JsonNode value, Source source) {
        Shape shape = slot.shape;
        if (value.kind() == Kind.NULL) {
            // Like a blank text, it leaves a primitive its default, and is no item or entry.
            boolean isItem = slot.parent != null && !(slot.parent.shape instanceof ObjectShape);
            if (!isItem || shape instanceof UntypedShape) {
                filler.fill(slot, shape.isPrimitive() ? "" : null, source);
            }
        } else if (shape instanceof UntypedShape) {
            filler.add(slot, Objects.requireNonNull(plain(value)));
        } else if (value.isScalar()) {
            filler.add(slot, value.kind() == Kind.NUMBER && takesNumber(shape, value) ? number(value) : value.text());
        } else if (shape instanceof ListShape) {
            // Each of several objects under one name is an item.
            append(slot, value.kind() == Kind.ARRAY ? value.children() : List.of(value), source);
        } else if (shape instanceof ValueShape || value.kind() == Kind.ARRAY) {
            router.reject(
                    slot,
                    (shape instanceof ValueShape ? BindingReason.NEEDS_WHOLE : BindingReason.WRONG_KIND).refuse());
        } else {
            filler.spreadEntries(
                    slot,
                    value.children().stream()
                            .map(child -> Map.entry(child.name(), child))
                            .toList(),
                    source);
        }
    }

    private void append(BindingNode slot, List<JsonNode> items, Source source) {
        int present = slot.liveEntries().size();
        long index = present;
        slot.budget.spend(Weights.ofReferences(present));
        if (filler.open(slot, present + items.size())) {
            String name = slot.name();
            for (JsonNode item : items) {
                fill(slot.child(index).named(PathWriter.index(name, index), source), item, source);
                index++;
            }
        }
    }

    /** As text, a number would be read in the client's locale and the member's format. */
    private boolean takesNumber(Shape shape, JsonNode value) {
        return Number.class.isAssignableFrom(shape.boxed())
                || (value.text().contains(".")
                        && Targets.isApplicationClass(shape.boxed())
                        && view.canConvert(TypeRef.of(BigDecimal.class), shape.type()));
    }

    /** One beyond the limits stays text, for its converter to refuse. */
    private Object number(JsonNode value) {
        String text = value.text();
        Limits limits = view.settings().limits();
        if (text.length() <= MOST_DIGITS_OF_A_LONG && text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            return Long.valueOf(text);
        }
        try {
            BigDecimal number = text.length() > limits.digits() ? null : new BigDecimal(text);
            return number == null || Math.abs((long) number.scale()) > limits.exponent() ? text : number;
        } catch (NumberFormatException hugeExponent) {
            return text;
        }
    }

    private @Nullable Object plain(JsonNode value) {
        return switch (value.kind()) {
            case OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                value.children().forEach(child -> members.put(child.name(), plain(child)));
                yield members;
            }
            case ARRAY ->
                new ArrayList<>(value.children().stream().map(this::plain).toList());
            case STRING -> value.text();
            case NUMBER -> number(value);
            case BOOLEAN -> Boolean.valueOf(value.text());
            case NULL -> null;
        };
    }
}
