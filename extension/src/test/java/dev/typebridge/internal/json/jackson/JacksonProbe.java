package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Shows OddBeansTest the accessors that take the formats inside a field's type. */
public final class JacksonProbe {

    private JacksonProbe() {}

    public static Stream<String> accessorsWithField(Class<?> type) {
        ObjectMapper mapper = new ObjectMapper();
        Iterable<AnnotatedMethod> methods = mapper.getDeserializationConfig()
                .introspectClassAnnotations(type)
                .getClassInfo()
                .memberMethods();
        return StreamSupport.stream(methods.spliterator(), false)
                .filter(method ->
                        FormatIntrospector.fieldBehind(method, String.class).isPresent())
                .map(AnnotatedMethod::getName)
                .sorted();
    }
}
