package dev.typebridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TypeRefTest {

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
    @interface Tag {
        String value();
    }

    @Tag("meta")
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Composed {}

    @Tag("class")
    static class Tagged {}

    static class Range<T extends Comparable<T>> {
        public List<@Tag("bound") T> bounds;
        public List<String> names;
        public List<? extends @Tag("bound") T> sources;
        public Map<String, List<? super T>[]> sinks;
    }

    static class Days extends Range<String> {}

    static class Names extends ArrayList<@Tag("name") String> {
        private static final long serialVersionUID = 1L;
    }

    record Holder(@Composed int number) {}

    @Test
    void theSameTypeIsEqualHoweverItWasObtained() throws Exception {
        assertThat(new TypeRef<List<String>>() {})
                .isEqualTo(TypeRef.of(Range.class.getField("names")))
                .isEqualTo(TypeRef.of(Range.class.getField("names").getGenericType()))
                .hasSameHashCodeAs(TypeRef.of(Range.class.getField("names")))
                .hasToString("List<String>");
        assertThat(new TypeRef<Tagged>() {}).isEqualTo(TypeRef.of(Tagged.class));
        assertThat(new TypeRef<int[][]>() {})
                .isEqualTo(TypeRef.of(int[][].class))
                .hasToString("int[][]");
    }

    @Test
    void anAnnotationOnATypeArgumentMakesAnotherType() {
        assertThat(new TypeRef<List<@Tag("a") String>>() {})
                .isNotEqualTo(new TypeRef<List<@Tag("b") String>>() {})
                .isNotEqualTo(new TypeRef<List<String>>() {});
    }

    @Test
    void theAnnotationsOfAClassAreNotThoseOfItsUses() {
        assertThat(TypeRef.of(Tagged.class).annotations()).isEmpty();
        assertThat(TypeRef.of(Tagged[].class).componentType().annotations()).isEmpty();
    }

    @Test
    void aRecordComponentHasTheAnnotationsOfItsFieldAndTheirMetaAnnotations() {
        assertThat(TypeRef.of(Holder.class.getRecordComponents()[0]).annotation(Tag.class))
                .map(Tag::value)
                .contains("meta");
    }

    @Test
    void aTypeArgumentIsSeenThroughSupertypesWithItsAnnotations() {
        assertThat(TypeRef.of(Names.class).typeArgument(Iterable.class, 0))
                .isEqualTo(new TypeRef<@Tag("name") String>() {});
        assertThat(new TypeRef<Set<@Tag("a") Long>>() {}.typeArgument(Collection.class, 0))
                .isEqualTo(new TypeRef<@Tag("a") Long>() {});
    }

    @Test
    void aWildcardOrAMissingArgumentStandsForItsBound() {
        assertThat(new TypeRef<List<? extends Number>>() {}.typeArgument(Iterable.class, 0))
                .isEqualTo(TypeRef.of(Number.class));
        assertThat(TypeRef.of(ArrayList.class).typeArgument(Iterable.class, 0)).isEqualTo(TypeRef.of(Object.class));
        assertThat(TypeRef.of(EnumSet.class).typeArgument(EnumSet.class, 0)).isEqualTo(TypeRef.of(Enum.class));
    }

    @Test
    void aMemberGetsTheArgumentsOfItsOwner() throws Exception {
        assertThat(TypeRef.of(Days.class).resolve(Range.class.getField("bounds").getAnnotatedType()))
                .isEqualTo(new TypeRef<List<@Tag("bound") String>>() {});
        assertThat(TypeRef.of(Range.class).resolve(Range.class.getField("names").getAnnotatedType()))
                .hasToString("List<String>");
    }

    @Test
    void aWildcardOverAVariableGetsTheArgumentToo() throws Exception {
        TypeRef<Days> days = TypeRef.of(Days.class);
        assertThat(days.resolve(Range.class.getField("sources").getAnnotatedType()))
                .isEqualTo(new TypeRef<List<@Tag("bound") String>>() {});
        assertThat(days.resolve(Range.class.getField("sinks").getAnnotatedType()))
                .hasToString("Map<String, List<String>[]>");
    }

    @Test
    void aTypeVariableIsRefusedWithTheRemedy() {
        assertThatExceptionOfType(DeclarationException.class)
                .isThrownBy(TypeRefTest::ofVariable)
                .withMessageContaining("concrete type");
    }

    private static <T> TypeRef<T> ofVariable() {
        return new TypeRef<T>() {};
    }
}
