package dev.typebridge.internal.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs without a container, since Weld overflows its own stack on stereotypes that declare each other. */
class StereotypeAnnotationsTest {

    @Stereotype
    @Inner
    @Retention(RetentionPolicy.RUNTIME)
    @interface Outer {}

    @Stereotype
    @Outer
    @Priority(7)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Inner {}

    @Outer
    static class Cyclic {}

    @Test
    void readsStereotypesThatDeclareEachOther() {
        List<Annotation> annotations = List.of(Cyclic.class.getAnnotations());

        assertThat(StereotypeAnnotations.priorityIn(annotations)).hasValue(7);
        assertThat(StereotypeAnnotations.declareAlternative(annotations)).isFalse();
    }
}
