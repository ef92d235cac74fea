package dev.typebridge.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Fields;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the packages of the jar may know of each other and of the world. */
final class Rules {

    private static final int DEEPEST_PACKAGE = 6;

    /** Each is loaded only once its API is known to be there, which the tests on a bare JDK show. */
    private static final Set<String> GUARDED = Set.of("EditorFormatter", "OrderedMultivaluedMap", "SqlValues");

    private static final Set<String> OPEN_APPLICATIONS_FIELDS =
            Set.of("PropertyMember", "EntityIds", "TypeRefs", "ContentHash");

    static final ArchRule LAYERS = dependencies(
            "use only the packages that the table in Layers allows",
            use -> !Layers.isOurs(use.getTargetClass())
                    || leavesApi(use)
                    || Layers.allows(use.getOriginClass(), use.getTargetClass()));

    static final ArchRule ENTRY_POINTS = dependencies(
            "reach from the API into internal only in static entry points and TypebridgeFeature",
            use -> !leavesApi(use)
                    || use.getOriginClass().getSimpleName().equals("TypebridgeFeature")
                    || isCallFromStaticMethod(use));

    static final ArchRule BARE_JDK = dependencies(
            "convert and bind with java.base alone",
            use -> !Layers.runsOnBareJdk(use.getOriginClass())
                    || GUARDED.contains(use.getOriginClass().getSimpleName())
                    || isAlwaysThere(use.getTargetClass().getBaseComponentType()));

    static final ArchRule NO_CYCLES = CompositeArchRule.of(IntStream.rangeClosed(1, DEEPEST_PACKAGE)
                    .mapToObj(Rules::noCyclesAt)
                    .toList())
            .as("packages form no cycle at any level, entry points aside");

    static final ArchRule CASE_CHANGES = noClasses()
            .should()
            .accessTargetWhere(DescribedPredicate.describe("letter case changes without a Locale", Rules::changesCase));

    static final ArchRule STACK_WALKING = dependencies(
            "walk the stack only in internal.runtime",
            use -> isAdapter(use.getOriginClass())
                    || !use.getTargetClass().getName().startsWith(StackWalker.class.getName()));

    /** The listed classes open the members of the application's classes, which they do not know by name. */
    static final ArchRule PRIVATE_FIELDS = noClasses()
            .that(DescribedPredicate.describe(
                    "are outside internal.runtime",
                    (JavaClass type) -> !isAdapter(type) && !OPEN_APPLICATIONS_FIELDS.contains(type.getSimpleName())))
            .should()
            .accessTargetWhere(DescribedPredicate.describe("a field is looked up by name", Rules::namesField));

    /** An adapter that kept the means to look something up could fail at a request instead of at the start. */
    static final ArchRule REACHES_AT_START = noFields().should().haveRawType(RuntimeInternals.class);

    private Rules() {}

    private static boolean isAdapter(JavaClass type) {
        return Layers.name(type, 2).equals("internal.runtime");
    }

    private static boolean namesField(JavaAccess<?> access) {
        return (access.getTargetOwner().isEquivalentTo(Class.class)
                        && access.getName().equals("getDeclaredField"))
                || (access.getTargetOwner().isEquivalentTo(Fields.class)
                        && access.getName().equals("named"));
    }

    private static boolean leavesApi(Dependency use) {
        return Layers.isApi(use.getOriginClass()) && Layers.isInternal(use.getTargetClass());
    }

    private static boolean isCallFromStaticMethod(Dependency use) {
        return use.getOriginClass().getAccessesFromSelf().stream()
                .anyMatch(access -> access.getDescription().equals(use.getDescription())
                        && access.getOrigin().getModifiers().contains(JavaModifier.STATIC));
    }

    private static boolean isAlwaysThere(JavaClass type) {
        String name = type.getPackageName();
        return Layers.isOurs(type)
                || Object.class.getModule().getPackages().contains(name)
                || name.startsWith("io.leangen.geantyref")
                || name.startsWith("org.jspecify");
    }

    private static boolean changesCase(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(String.class)
                && access.getName().matches("to(Lower|Upper)Case")
                && access.getTarget() instanceof CodeUnitAccessTarget method
                && method.getRawParameterTypes().isEmpty();
    }

    /** Packages deeper than the level count as part of the one above them. */
    private static ArchRule noCyclesAt(int level) {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return Layers.isOurs(type) ? SliceIdentifier.of(Layers.name(type, level)) : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages at level " + level;
            }
        };
        return slices().assignedFrom(byPackage)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.describe("API", Layers::isApi),
                        DescribedPredicate.describe("internal", Layers::isInternal));
    }

    private static ArchRule dependencies(String description, Predicate<Dependency> allowed) {
        return classes().should(new ArchCondition<JavaClass>(description) {
            @Override
            public void check(JavaClass type, ConditionEvents events) {
                type.getDirectDependenciesFromSelf().stream()
                        .filter(allowed.negate())
                        .forEach(use -> events.add(SimpleConditionEvent.violated(use, use.getDescription())));
            }
        });
    }
}
