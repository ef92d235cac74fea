package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in the target that names have led to: first what was sent for it, later what was made of that. */
final class BindingNode {

    /** The result where nothing usable was sent. */
    static final Object ABSENT = new Object();

    /** The result where an error has been reported, here or further in. */
    static final Object FAILED = new Object();

    /** Selects the element {@code []}, which sorts after every index. */
    static final Long APPEND = Long.MAX_VALUE;

    final @Nullable BindingNode parent;
    final Shape shape;
    final int depth;

    /** Pays for the slots that names lead to. Those that a question about the result makes are free. */
    final Budget budget;

    /** The only source that may fill this slot, if a member on the way to it names one. */
    final @Nullable Source exclusive;

    Source source;
    private String key = "";
    private int nameLength;

    /** A name that turns out to be unknown leaves slots behind. They never come alive, and count for nothing. */
    boolean live;

    /** Whether it was sent in parts. */
    boolean branch;

    boolean unnumbered;
    boolean broken;
    boolean marked;
    boolean nulled;
    boolean defaulted;

    /** Whether it stands for the object that is bound onto, or for one that this object holds. */
    boolean existing;

    /** Whether it stands for a bean that its owner has no setter for, which is filled where it is. */
    boolean held;

    /** Whether an existing object, here or further in, has yet to be changed. */
    boolean pending;

    int count;
    private @Nullable Object first;
    private @Nullable List<Object> all;

    /** What a {@code !name} offers in case nothing else is sent. */
    @Nullable
    BindingNode fallback;

    /** Laid out by {@link MemberCells}. */
    private @Nullable Object @Nullable [] members;

    private @Nullable ChildNodes entries;

    /** What was made, as its member declares it; or {@link #ABSENT} or {@link #FAILED}. */
    @Nullable
    Object result = ABSENT;

    /** The object that holds the values of the members that were not sent, even if others failed. */
    @Nullable
    Object instance;

    /** What its constructor was given, or would have been. */
    @Nullable
    Object @Nullable [] arguments;

    /** The parts by their position in the list that was made, or by their converted key. */
    Map<Object, BindingNode> parts = Map.of();

    private @Nullable IdentityHashMap<Object, Object> positions;

    /** Makes the slot of a whole target. */
    BindingNode(Shape shape, Source source, Budget budget) {
        this(null, shape, null, source, budget);
    }

    BindingNode(BindingNode parent, Shape shape, @Nullable Source exclusive, Source source) {
        this(parent, shape, exclusive, source, parent.budget);
    }

    private BindingNode(
            @Nullable BindingNode parent, Shape shape, @Nullable Source exclusive, Source source, Budget budget) {
        this.budget = budget;
        this.parent = parent;
        this.shape = shape;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.exclusive = exclusive;
        this.source = source;
        this.unnumbered = parent != null && parent.unnumbered;
    }

    /** Names it by the start of a key, unless an earlier key that counts has done so. */
    BindingNode named(String sent, int length, Source from) {
        if (!live) {
            key = sent;
            nameLength = length;
            source = from;
        }
        return this;
    }

    /** Names it by a text that was put together for it. */
    BindingNode named(String name, Source from) {
        budget.spend(Weights.ofCopy(name.length()));
        return named(name, name.length(), from);
    }

    String name() {
        return key.substring(0, nameLength);
    }

    void enliven() {
        for (BindingNode slot = this; slot != null && !slot.live; slot = slot.parent) {
            slot.live = true;
            if (slot.parent != null) {
                slot.parent.branch = true;
            }
        }
    }

    /** Has its object made although no member was sent, unless it was sent whole. */
    void open() {
        enliven();
        branch |= count == 0;
    }

    void add(Object value) {
        if (count++ == 0) {
            first = value;
            return;
        }
        if (all == null) {
            all = new ArrayList<>(values());
        }
        all.add(value);
    }

    Object value(int index) {
        return all != null ? all.get(index) : Objects.requireNonNull(first);
    }

    List<Object> values() {
        return all != null ? all : first == null ? List.of() : Collections.singletonList(first);
    }

    /** Gives the slot for a {@link Member}, an index or a key, and makes it if need be. */
    BindingNode child(Object selector) {
        if (selector instanceof Member member) {
            return Objects.requireNonNull(MemberCells.slot(this, cells(), member, true));
        }
        if (entries == null) {
            entries = new ChildNodes();
        }
        BindingNode child = entries.get(selector);
        if (child == null) {
            child = element();
            child.unnumbered |= APPEND.equals(selector);
            entries.add(selector, child);
        }
        return child;
    }

    private @Nullable Object[] cells() {
        if (members == null) {
            int width = ((ObjectShape) shape).members().size();
            budget.spend(Weights.ofMembers(width));
            members = MemberCells.forCount(width);
        }
        return members;
    }

    /** Keeps a member's text without making a slot for it, unless something else has led there. */
    boolean offer(Member member, String sent, String text, Source from) {
        if (from != source || !MemberCells.offer(cells(), member, sent, text)) {
            return false;
        }
        budget.spend(1);
        branch = true;
        enliven();
        return true;
    }

    /** Gives what {@link #offer} has kept, if nothing has been added since. */
    @Nullable
    String offered(Member member) {
        return members == null ? null : MemberCells.text(members, member);
    }

    /** Keeps what was made of an offered text. */
    void keep(Member member, Object made) {
        MemberCells.keep(cells(), member, made);
    }

    /** Makes a slot for a value that may stand in for this one's. */
    BindingNode twin() {
        return new BindingNode(parent, shape, exclusive, source, budget).named(key, nameLength, source);
    }

    /** Makes a slot for an element of this container, without entering it. */
    BindingNode element() {
        budget.spend(1);
        return new BindingNode(this, elementOf(shape), exclusive, source);
    }

    static Shape elementOf(Shape container) {
        if (container instanceof ListShape list) {
            return list.element();
        }
        return container instanceof MapShape map ? map.value() : UntypedShape.PART;
    }

    @Nullable
    BindingNode liveChild(Object selector) {
        BindingNode child;
        if (selector instanceof Member member) {
            child = members == null ? null : MemberCells.slot(this, members, member, false);
        } else {
            child = entries == null ? null : entries.get(selector);
        }
        return child != null && child.live ? child : null;
    }

    /** Gives the live elements of a container by their selectors, in the order in which they came. */
    Map<Object, BindingNode> liveEntries() {
        return entries == null ? Map.of() : entries.live();
    }

    /** Gives the elements of a list if they were sent in order and without gaps, and else null. */
    @Nullable
    List<BindingNode> elementsIfInOrder() {
        return entries == null ? null : entries.liveIfInOrder();
    }

    /** Gives the slots that the result was made of. */
    List<BindingNode> madeOf() {
        return members == null
                ? List.copyOf(parts.values())
                : ((ObjectShape) shape)
                        .members().stream()
                                .map(this::liveChild)
                                .filter(Objects::nonNull)
                                .toList();
    }

    /** Finds the element of a set that is, or holds, a bean; or else the one that is a value. */
    @Nullable
    Object positionOf(@Nullable Object bean, @Nullable Object value) {
        if (positions == null) {
            IdentityHashMap<Object, Object> found = new IdentityHashMap<>();
            parts.forEach((position, element) -> element.index(position, found));
            positions = found;
        }
        Object position = positions.get(bean);
        return position != null ? position : positions.get(value);
    }

    private void index(Object position, IdentityHashMap<Object, Object> found) {
        Object made = made();
        if (made != null) {
            found.putIfAbsent(made, position);
        }
        madeOf().forEach(part -> part.index(position, found));
    }

    /** Gives the result without its {@code Optional}, or null if there is none. */
    @Nullable
    Object made() {
        return result == ABSENT || result == FAILED ? null : shape.unwrap(result);
    }

    /** Tells whether the result is all that it was meant to be. */
    boolean isSound() {
        return result != FAILED && !pending;
    }
}
