package dev.typebridge.cdi;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stereotypes that get their priority from other stereotypes. */
final class NestedStereotypes {

    private NestedStereotypes() {}

    @Stereotype
    @Priority(20)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Priority20 {}

    @Stereotype
    @Priority20
    @Retention(RetentionPolicy.RUNTIME)
    @interface At20 {}

    @Stereotype
    @Alternative
    @At20
    @Retention(RetentionPolicy.RUNTIME)
    @interface AlternativeAt20 {}

    @Stereotype
    @Alternative
    @Priority(9000)
    @Retention(RetentionPolicy.RUNTIME)
    @interface HighAlternative {}

    @Stereotype
    @HighAlternative
    @Retention(RetentionPolicy.RUNTIME)
    @interface AlternativeAt9000 {}
}
