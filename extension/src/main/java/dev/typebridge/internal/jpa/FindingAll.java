package dev.typebridge.internal.jpa;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.ApplicationMessages;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entities for a list of ids.
 *
 * @param ids reads a list of {@link SentId}
 * @param container makes the declared container from a list of entities
 */
record FindingAll(
        Converter<String, ?> ids, EntityFinder finder, Converter<Object, ?> container, ApplicationMessages messages)
        implements Converter<String, Object>, ConverterTraits, ListReader {

    @Override
    public @Nullable Object convert(String text) {
        return find(ids.convert(text));
    }

    @Override
    public @Nullable Object readAll(List<String> values) {
        return find(idReader().readAll(values));
    }

    @Override
    public String join(List<String> values) {
        return idReader().join(values);
    }

    private ListReader idReader() {
        return Objects.requireNonNull(ConverterTraits.of(ids).listReader());
    }

    @SuppressWarnings("unchecked")
    private @Nullable Object find(@Nullable Object read) {
        List<SentId<Object>> sent = (List<SentId<Object>>) Objects.requireNonNull(read);
        Map<Object, Object> found = finder.findAll(sent.stream()
                .flatMap(each -> Stream.ofNullable(each.id()))
                .distinct()
                .toList());
        List<Object> entities = new ArrayList<>(sent.size());
        Refusal failures = null;
        for (int i = 0; i < sent.size(); i++) {
            SentId<Object> each = sent.get(i);
            Object entity = found.get(each.id());
            if (entity != null) {
                entities.add(entity);
            } else {
                Refusal refusal = Objects.requireNonNullElseGet(each.refusal(), () -> missing(each.id()))
                        .atElement(i);
                failures = failures == null ? refusal : failures.and(refusal, Integer.MAX_VALUE);
            }
        }
        if (failures != null) {
            throw failures;
        }
        return container.convert(entities);
    }

    private Refusal missing(@Nullable Object id) {
        return LookupReason.NOT_FOUND
                .refuse()
                .about(id, Types.STRING, TypeRef.of(finder.key().entity()), messages);
    }

    @Override
    public Commas commas() {
        return ConverterTraits.of(ids).commas();
    }

    @Override
    public ListReader listReader() {
        return this;
    }
}
