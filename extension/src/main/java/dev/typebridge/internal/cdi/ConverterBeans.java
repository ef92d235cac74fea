package dev.typebridge.internal.cdi;

import dev.typebridge.ConversionOverride;
import dev.typebridge.ConverterFactory;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.internal.engine.ConverterOrigin;
import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.engine.Registrations;
import dev.typebridge.internal.message.Problems;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the beans that are converters into registrations. */
final class ConverterBeans {

    private record Offer(Candidate candidate, Registration registration) {}

    /** The kinds that declare no pair, and so are asked in turn. */
    private static final Set<Class<?>> ASKED_IN_TURN =
            Set.of(AnnotationFormatter.class, ConverterFactory.class, ConversionOverride.class);

    private final BeanSelection selection;
    private final BeanReferences references;
    private final Problems problems;
    private final Set<Method> staticMethods = new HashSet<>();

    private ConverterBeans(BeanSelection selection, BeanReferences references, Problems problems) {
        this.selection = selection;
        this.references = references;
        this.problems = problems;
    }

    static boolean isConverter(Candidate candidate) {
        return Registrations.KINDS.stream()
                        .anyMatch(kind -> candidate.typeAs(kind).isPresent())
                || !candidate.convertsMethods().isEmpty();
    }

    static List<Registration> of(BeanSelection selection, BeanReferences references, Problems problems) {
        ConverterBeans beans = new ConverterBeans(selection, references, problems);
        List<Candidate> candidates = selection.candidates();
        Set<Class<?>> managed = candidates.stream()
                .filter(candidate -> candidate.kind() != Candidate.Kind.PRODUCED)
                .map(Candidate::type)
                .collect(Collectors.toSet());
        List<Offer> offers = new ArrayList<>();
        for (Candidate candidate : candidates) {
            // A class that is a bean has its methods counted once, however many producers return it as well.
            boolean withMethods = candidate.kind() != Candidate.Kind.PRODUCED || !managed.contains(candidate.type());
            beans.registrationsOf(candidate, withMethods)
                    .forEach(registration -> offers.add(new Offer(candidate, registration)));
        }
        return offers.stream()
                .filter(offer -> offers.stream().noneMatch(rival -> beans.displaces(rival, offer)))
                .map(Offer::registration)
                .toList();
    }

    private boolean displaces(Offer rival, Offer offer) {
        return BeanSelection.mayOutrank(rival.candidate(), offer.candidate())
                && rival.registration() instanceof Registration.Link winner
                && offer.registration() instanceof Registration.Link loser
                && winner.step() == loser.step()
                && winner.declared() != null
                && winner.declared().equals(loser.declared())
                && selection.outranks(rival.candidate(), offer.candidate());
    }

    private List<Registration> registrationsOf(Candidate candidate, boolean withMethods) {
        ConverterOrigin origin =
                new ConverterOrigin(candidate.name(), candidate.priority(), other -> isOwner(candidate, other));
        Registrations registrations = new Registrations(problems);
        for (Class<?> kind : Registrations.KINDS) {
            boolean askedAtDeployment = kind == ConverterFactory.class || kind == AnnotationFormatter.class;
            candidate
                    .typeAs(kind)
                    .ifPresent(type -> registrations.addInterfaces(
                            type,
                            askedAtDeployment
                                    ? references.inAnyContext(candidate, type)
                                    : references.to(candidate, type),
                            ASKED_IN_TURN.contains(kind)
                                    ? origin.withPriority(selection.priorityAs(candidate, kind))
                                    : origin));
        }
        if (withMethods) {
            candidate.convertsMethods().forEach(method -> addMethod(candidate, method, origin, registrations));
        }
        return candidate.kind() == Candidate.Kind.SESSION
                ? registrations.list().stream().map(SessionBeans::unwrapping).toList()
                : registrations.list();
    }

    private void addMethod(Candidate candidate, Method method, ConverterOrigin origin, Registrations registrations) {
        if (Modifier.isStatic(method.getModifiers())) {
            if (staticMethods.add(method)) {
                registrations.addMethod(method, candidate.type(), () -> candidate, origin);
            }
            return;
        }
        if (references.isProxied(candidate) && !isForwarded(method, candidate.type())) {
            problems.add(
                    origin.name() + "." + method.getName() + "()",
                    "is package-private in another package, so the bean's proxy would not pass the call on. Make it"
                            + " public or protected.");
            return;
        }
        candidate
                .typeAs(candidate.type())
                .or(() -> candidate.typeAs(method.getDeclaringClass()))
                .ifPresentOrElse(
                        type -> registrations.addMethod(
                                method, candidate.type(), references.to(candidate, type), origin),
                        () -> problems.add(
                                origin.name() + "." + method.getName() + "()",
                                "the bean cannot be called as its own class. Put @Converts on the method of its"
                                        + " business interface, or add the class to @Typed or make it a @LocalBean."));
    }

    private static boolean isForwarded(Method method, Class<?> beanClass) {
        return Modifier.isPublic(method.getModifiers())
                || Modifier.isProtected(method.getModifiers())
                || method.getDeclaringClass().getPackageName().equals(beanClass.getPackageName());
    }

    private static boolean isOwner(Candidate candidate, Object other) {
        Class<?> type = candidate.type();
        boolean namesOneBean = type != Object.class && !Registrations.KINDS.contains(type);
        return other.equals(candidate.bean()) || (namesOneBean && (other.equals(type) || type.isInstance(other)));
    }
}
