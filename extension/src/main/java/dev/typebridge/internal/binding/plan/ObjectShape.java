package dev.typebridge.internal.binding.plan;

import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.Instantiator;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.binding.plan.Shape.Basis;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record or bean. */
public final class ObjectShape extends Shape {

    /**
     * A parameter of the constructor.
     *
     * @param member null if binding leaves it alone
     * @param absent gives what it gets when nothing was sent
     */
    public record Argument(Property property, @Nullable Member member, Supplier<@Nullable Object> absent) {}

    private record Name(String text, Member member) {}

    private final Instantiator instantiator;
    private final boolean kotlinBean;
    private final List<Property> state;

    // Set once, after construction, because a member's shape may be this one.
    private List<Argument> arguments = List.of();
    private List<Member> members = List.of();
    private List<Name> names = List.of();
    private List<Name> oddlyNamed = List.of();
    private List<String> warnings = List.of();
    private List<Property> resolved = List.of();
    private boolean onlyResolved;
    private boolean oddNames;
    private boolean adapted;
    private Map<String, MemberRoute> routes = Map.of();
    private final Map<String, Member> plainlyNamed = new HashMap<>();
    private @Nullable Name[] table = new Name[1];

    ObjectShape(Basis basis, BeanIntrospector anatomy) {
        super(basis);
        this.instantiator = anatomy.instantiator();
        this.kotlinBean = anatomy.isKotlinBean();
        this.state = anatomy.state();
    }

    void complete(
            List<Argument> allArguments,
            List<Member> allMembers,
            List<Property> allResolved,
            List<String> allWarnings) {
        resolved = List.copyOf(allResolved);
        onlyResolved = !(allResolved.isEmpty() && allMembers.isEmpty())
                && allMembers.stream()
                        .allMatch(member -> member.shape() instanceof ObjectShape inner && inner.onlyResolved);
        arguments = List.copyOf(allArguments);
        adapted = arguments.stream()
                .map(Argument::property)
                .anyMatch(property -> property.hasDefault() || property.inlined() != null);
        members = List.copyOf(allMembers);
        warnings = List.copyOf(allWarnings);
        // Where letter case is ignored, the first name that fits wins, so the declared ones go first.
        List<Name> all = members.stream()
                .flatMap(member -> member.names().stream().map(name -> new Name(name, member)))
                .toList();
        names = Stream.concat(
                        all.stream()
                                .filter(name -> name.text().equals(name.member().declaredName())),
                        all.stream()
                                .filter(name ->
                                        !name.text().equals(name.member().declaredName())))
                .toList();
        oddlyNamed = names.stream()
                .filter(name -> name.text().contains(".") || name.text().contains("["))
                .sorted((a, b) -> b.text().length() - a.text().length())
                .toList();
        oddNames = !oddlyNamed.isEmpty()
                || names.stream()
                        .anyMatch(name -> name.text().isEmpty() || name.text().contains("]"));
        table = new Name[Integer.highestOneBit(names.size() + 1) * 4];
        names.stream().filter(name -> !name.member().hasFixedName()).forEach(this::enter);
        names.stream().filter(name -> name.member().hasFixedName()).forEach(this::enter);
        routes = MemberRoute.of(this);
    }

    private void enter(Name name) {
        int at = hash(name.text(), 0, name.text().length());
        while (table[at & (table.length - 1)] != null) {
            at++;
        }
        table[at & (table.length - 1)] = name;
        if (!oddlyNamed.contains(name)) {
            plainlyNamed.putIfAbsent(name.text(), name.member());
        }
    }

    /** Gives what is allowed in the type's declaration, but probably not meant. */
    List<String> warnings() {
        return warnings;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    /** Gives what can be written: the constructor's members, then the others. */
    public List<Member> members() {
        return members;
    }

    /** Gives the properties that argument resolvers fill. They are no members, so no name leads to them. */
    public List<Property> resolved() {
        return resolved;
    }

    /** Tells whether the reader's segment is the name of one of {@link #resolved}. */
    public boolean isResolved(PathReader reader) {
        return !resolved.isEmpty()
                && resolved.stream()
                        .anyMatch(property ->
                                isNamed(property.name(), reader.path(), reader.segmentStart(), reader.segmentEnd()));
    }

    /** Tells whether resolvers fill all that it has, so that it needs no name to be made. */
    public boolean isOnlyResolved() {
        return onlyResolved;
    }

    /** Gives {@link BeanIntrospector#state}. */
    public List<Property> state() {
        return state;
    }

    /** Tells whether a change to a member that only the constructor sets makes a copy. Otherwise that member stays. */
    public boolean isCopiedToChange() {
        return !arguments.isEmpty() && !kotlinBean;
    }

    public Instantiator instantiator() {
        return instantiator;
    }

    public Object construct(@Nullable Object[] values) {
        if (!adapted) {
            return instantiator.make(values);
        }
        @Nullable Object[] stored = values.clone();
        Arrays.setAll(
                stored,
                i -> values[i] == Instantiator.OMITTED
                        ? values[i]
                        : arguments.get(i).property().stored(values[i]));
        return instantiator.make(stored);
    }

    /** Gives the member if a whole path is its name, which is found without reading the path. */
    public @Nullable Member named(String path) {
        return plainlyNamed.get(path);
    }

    /** Gives the route that a whole path stands for, if it is one of those that are known beforehand. */
    public @Nullable MemberRoute route(String path) {
        return routes.get(path);
    }

    /** Moves the reader past a member's name that is more than one segment, or is in another case, if one follows. */
    public @Nullable Member skipName(PathReader reader, boolean ignoreCase) {
        List<Name> candidates = ignoreCase ? names : oddlyNamed;
        for (int i = 0; i < candidates.size(); i++) {
            if (reader.skip(candidates.get(i).text(), ignoreCase)) {
                return candidates.get(i).member();
            }
        }
        return null;
    }

    /** Gives the member that the reader's segment names. */
    public @Nullable Member member(PathReader reader) {
        return member(reader.path(), reader.segmentStart(), reader.segmentEnd());
    }

    /** Gives the member that a part of a path names. */
    public @Nullable Member member(String path, int from, int to) {
        for (int at = hash(path, from, to); ; at++) {
            Name name = table[at & (table.length - 1)];
            if (name == null || isNamed(name.text(), path, from, to)) {
                return name == null ? null : name.member();
            }
        }
    }

    private static boolean isNamed(String name, String path, int from, int to) {
        return name.length() == to - from && path.startsWith(name, from);
    }

    /** Tells the few names of one type apart well enough, without reading all of a name. */
    private static int hash(String text, int from, int to) {
        return from == to ? 0 : (to - from) * 31 + text.charAt(from) * 7 + text.charAt(to - 1);
    }

    /** Tells whether the name of any member could also be read as a path, or as a part of one. */
    public boolean hasOddNames() {
        return oddNames;
    }

    /** Gives a member by its Java name, which a validation provider may take from a field in another letter case. */
    public @Nullable Member property(String name) {
        Member near = null;
        for (Member member : members) {
            String own = member.property().name();
            if (own.equals(name)) {
                return member;
            }
            if (own.equalsIgnoreCase(name) || name.equalsIgnoreCase("is" + own)) {
                near = member;
            }
        }
        return near;
    }
}
