package dev.typebridge.internal.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.builtin.convention.ConventionProbe;
import dev.typebridge.internal.client.ClientProbe;
import dev.typebridge.internal.config.SettingProbe;
import dev.typebridge.internal.el.ExpressionProbe;
import dev.typebridge.internal.jpa.EntityProbe;
import dev.typebridge.internal.json.jackson.JacksonProbe;
import dev.typebridge.internal.json.jsonb.JsonbProbe;
import dev.typebridge.internal.openapi.SchemaProbe;
import dev.typebridge.internal.rest.constraint.ViolationProbe;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceIndex;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What each consumer of properties makes of the {@link OddBeans}. The consumers differ on purpose, and a change in the
 * column "binding" changes what a client can write.
 *
 * <p>"asked" is the property for the columns that are about one: "JSON-B out", "EL" and "violation". A dash means
 * nothing, and "!" that the class cannot be bound. Each probe says what its columns show.
 */
class OddBeansTest {

    private static final List<String> JSON_NAMES =
            List.of("name", "isName", "_name", "mName", "xPos", "XPos", "url", "URL", "uRL", "tle", "class", "index");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # bean     | asked  | binding                 | REST     | client reads | client getter | settings | JSON-B in       | JSON-B out | Jackson         | EL                         | JPA id | violation | parts | OpenAPI
            Plain      | name   | name=getter             | name     | getter       | getName       | -        | name            | getter     | getName setName | Id JsonProperty QueryParam | name   | byField   | yes   | String
            LowerX     | xPos   | xPos=getter             | xPos     | getter       | getxPos       | -        | xPos            | getter     | getxPos setxPos | -                          | xPos   | bySetter  | no    | String
            UpperX     | xPos   | xPos=getter             | xPos     | getter       | getXPos       | -        | XPos            | getter     | getXPos setXPos | Id JsonProperty QueryParam | XPos   | byField   | yes   | String
            FieldAbove | xPos   | xPos=field              | XPos     | -            | -             | -        | XPos            | field      | -               | QueryParam                 | -      | xPos      | yes   | String
            Acronym    | URL    | URL=getter              | URL      | getter       | getURL        | -        | URL             | getter     | getURL setURL   | Id JsonProperty QueryParam | URL    | byGetter  | yes   | String
            Settle     | tle    | -                       | tle      | -            | issue         | !        | tle             | -          | -               | -                          | sue    | bySetter  | no    | -
            Underscore | _name  | _name=field             | _name    | field        | -             | -        | _name           | field      | set_name        | QueryParam                 | -      | _name     | no    | String
            BareVerbs  | name   | -                       | -        | -            | get           | !        | -               | -          | -               | -                          | -      | name      | no    | -
            NoPrefix   | name   | -                       | e        | -            | name          | !        | -               | field      | -               | -                          | name   | byGetter  | no    | String
            Fluent     | name   | name url                | name url | -            | -             | -        | name url        | -          | -               | QueryParam                 | -      | name      | yes   | -
            IsGetter   | name   | name=getter             | name     | getter       | isName        | isName   | name            | getter     | -               | QueryParam                 | name   | name      | yes   | String
            VoidGetter | name   | name                    | name     | null         | -             | -        | name            | null       | -               | QueryParam                 | -      | name      | yes   | -
            Hidden     | name   | -                       | name     | field        | -             | !        | -               | getter     | getName setName | -                          | name   | name      | no    | String
            Statics    | name   | -                       | name     | -            | -             | !        | -               | -          | -               | QueryParam                 | -      | name      | no    | -
            Indexed    | name   | -                       | -        | -            | -             | !        | -               | -          | -               | -                          | -      | bySetter  | no    | -
            Overloaded | name   | name=field              | name     | field        | -             | -        | name            | field      | setName setName | QueryParam                 | -      | name      | yes   | String
            OpenFields | name   | name=field xPos=0       | name     | field        | -             | url      | name            | field      | -               | -                          | name   | name      | yes   | String String int
            Marked     | name   | xPos=field              | name     | -            | getUrl        | -        | name xPos url   | -          | getUrl setUrl   | QueryParam                 | -      | name      | yes   | String String String
            Injected   | name   | url=field               | -        | -            | -             | name     | name url        | field      | setName         | -                          | -      | name      | yes   | String String
            SetClass   | class  | -                       | class    | a Class      | -             | !        | class           | -          | -               | QueryParam                 | -      | class     | yes   | -
            Bridged    | name   | name=getter             | name     | getter       | -             | -        | name            | getter     | -               | Id QueryParam              | name   | name      | yes   | -
            Inherited  | name   | name=getter             | name     | getter       | -             | -        | name            | getter     | getName setName | Id JsonProperty QueryParam | name   | byField   | yes   | String
            Defaulted  | name   | name=getter             | name     | getter       | getName       | -        | name            | getter     | -               | Id JsonProperty QueryParam | name   | byGetter  | yes   | -
            OfTheJdk   | name   | name=field              | -        | -            | -             | -        | name            | field      | -               | -                          | -      | name      | yes   | String
            OfJakarta  | name   | name=field              | -        | -            | -             | klass    | name            | field      | -               | -                          | -      | name      | yes   | String
            Components | isName | isName=getter url=field | isName   | field        | -             | -        | name isName url | getter     | -               | -                          | -      | byField   | yes   | String String
            """)
    void eachConsumerKeepsItsOwnRules(ArgumentsAccessor row) throws ReflectiveOperationException {
        Class<?> type = Class.forName(OddBeans.class.getName() + "$" + row.getString(0));
        Object bean = type.getConstructor().newInstance();
        String asked = row.getString(1);

        Stream<String> answers = Stream.of(
                        bound(bean),
                        new ResourceIndex().of(type).members().stream().map(ParamDeclaration::javaName),
                        ClientProbe.values(bean),
                        ClientProbe.annotatedGetters(type),
                        SettingProbe.unwritable(type),
                        JsonbProbe.properties(type, JSON_NAMES),
                        JsonbProbe.value(bean, asked),
                        JacksonProbe.accessorsWithField(type),
                        ExpressionProbe.annotations(type, asked),
                        EntityProbe.ids(type),
                        ViolationProbe.name(type, asked),
                        ConventionProbe.hasParts(type),
                        SchemaProbe.parts(type))
                .map(cell -> cell.collect(Collectors.joining(" ")))
                .map(cell -> cell.isEmpty() ? "-" : cell);

        assertThat(answers.toList()).isEqualTo(row.toList().subList(2, row.size()));
    }

    @Test
    void aCapitalDottedIIsLoweredAsJavaBeansDoes() {
        assertThat(bound(new OddBeans.Turkish())).containsExactly("isim=field");
    }

    /** Gives each member that binding writes, with what it reads from it. */
    private static Stream<String> bound(Object bean) {
        BeanIntrospector anatomy = new BeanIntrospector(TypeRef.of(bean.getClass()));
        return Stream.concat(
                        anatomy.parameters().stream(),
                        anatomy.writableNames().stream().map(anatomy::writable))
                .filter(property -> !property.withheld())
                .map(property -> property.name() + (property.reader() == null ? "" : "=" + property.read(bean)));
    }
}
