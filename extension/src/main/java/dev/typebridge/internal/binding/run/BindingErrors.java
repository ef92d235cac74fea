package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The errors of one binding. Those beyond {@code limits.errors} are only counted. */
public final class BindingErrors {

    private static final Pattern INDEX = Pattern.compile("\\[\\d*+]");

    private final DefaultConverters view;
    private final Locale language;
    private final List<InputError> listed = new ArrayList<>(0);
    private @Nullable Refusal refusals;
    private int total;

    BindingErrors(DefaultConverters view, Locale language) {
        this.view = view;
        this.language = language;
    }

    Locale language() {
        return language;
    }

    /** Reports a slot's value, and gives {@link BindingNode#FAILED}. */
    Object refuse(BindingNode slot, Refusal refusal, @Nullable Object value) {
        refuse(slot, hasRoom() ? slot.name() : "", slot.source, refusal, value);
        return BindingNode.FAILED;
    }

    void refuse(BindingNode slot, String name, Source source, Refusal refusal, @Nullable Object value) {
        int after = total + refusal.count();
        if (hasRoom()) {
            list(
                    source,
                    refusal.about(value, Types.STRING, slot.shape.type(), view.messages())
                            .at(name));
            refusals = refusals == null
                    ? refusal
                    : refusals.and(refusal, view.settings().limits().errors());
        }
        total = after;
    }

    private void list(Source source, Refusal refusal) {
        for (Refusal each : refusal.all()) {
            if (hasRoom()) {
                String message = each.reason(language, messageNames(each.path()));
                add(new InputError(source, each.path(), each.code(), message, each.value(), false));
            }
        }
    }

    /** Gives the names under which an application may have a message for a path, the most specific first. */
    private static List<String> messageNames(String path) {
        String general = INDEX.matcher(path).replaceAll("");
        int bracket = general.endsWith("]") ? general.lastIndexOf('[') : -1;
        String inBrackets = bracket < 0 ? "" : general.substring(bracket + 1, general.length() - 1);
        String owner = bracket < 0 ? general : general.substring(0, bracket);
        return Stream.of(path, general, owner, owner.substring(owner.lastIndexOf('.') + 1), inBrackets)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    void add(InputError error) {
        if (hasRoom()) {
            listed.add(error);
        }
        total++;
    }

    void addAll(BindingErrors others) {
        others.listed.forEach(this::add);
        omit(others.unlisted());
    }

    void omit(int count) {
        total += count;
    }

    /** The first error is listed whatever the limit, or a failure would have nothing to show. */
    boolean hasRoom() {
        return total == 0 || total < view.settings().limits().errors();
    }

    void clear() {
        listed.clear();
        refusals = null;
        total = 0;
    }

    public boolean isEmpty() {
        return total == 0;
    }

    public List<InputError> listed() {
        return List.copyOf(listed);
    }

    public int unlisted() {
        return total - listed.size();
    }

    /** Gives the errors of conversion as one exception, or null if there are none. */
    public @Nullable Refusal asRefusal() {
        return refusals;
    }
}
