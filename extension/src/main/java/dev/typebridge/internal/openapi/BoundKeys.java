package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.rest.Bind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/** Lists the names from which an object is bound. */
final class BoundKeys {

    private final ParamSpec spec;
    private final DocumentedRoute route;
    private final Schemas schemas;
    private final DefaultConverters converters;
    private final List<BoundKey> keys = new ArrayList<>();
    private final Set<Class<?>> enclosing = new HashSet<>();

    BoundKeys(ParamSpec spec, DocumentedRoute route, Schemas schemas) {
        this.spec = spec;
        this.route = route;
        this.schemas = schemas;
        this.converters = schemas.spellings().converters();
    }

    List<BoundKey> all() {
        Optional<Bind> bind = spec.type().annotation(Bind.class);
        String prefix = bind.map(Bind::value).orElse(spec.name());
        boolean wantsOutcome = spec.type().rawType() == BindingResult.class;
        TypeRef<?> target = wantsOutcome ? spec.type().typeArgument(BindingResult.class, 0) : spec.type();
        Shape root = Plan.forText(target, List.of(bind.map(Bind::only).orElse(new String[0])), converters)
                .root();
        Source source = hasOneSource() ? spec.source() : route.hasBody() ? Source.FORM : Source.QUERY;
        add(
                prefix.equals("*") ? "" : prefix.replaceFirst("\\.$", ""),
                root,
                source,
                null,
                !hasOneSource()
                        || spec.defaultValue() != null
                        || wantsOutcome
                        || new SchemaConstraints(spec.type()).isRequired());
        return keys;
    }

    /** The marker header is no source. */
    private boolean hasOneSource() {
        return spec.isNamed() && !spec.isForResolver();
    }

    private void add(String path, Shape shape, Source source, @Nullable String defaultText, boolean required) {
        if (shape instanceof ObjectShape object && (object.text() == null || enclosing.isEmpty())) {
            addMembers(path, object, source, required);
        } else if (shape instanceof ListShape list
                && list.text() == null
                && !list.element().isFile()) {
            add(PathWriter.index(path, 0), list.element(), source, null, false);
        } else if (shape instanceof MapShape map) {
            Schema values = map.value().text() == null
                    ? OASFactory.createSchema()
                    : schemas.of(map.value().type(), null);
            Schema schema = SchemaTypes.typed(Schema.SchemaType.OBJECT).additionalPropertiesSchema(values);
            keys.add(new BoundKey(source, path, schema, false, true, false));
        } else {
            boolean inPath =
                    source == Source.PATH || (!hasOneSource() && route.path().contains("{" + path + "}"));
            boolean isFile = (shape instanceof ListShape list ? list.element() : shape).isFile();
            Schema schema = schemas.of(shape.type(), defaultText);
            keys.add(new BoundKey(inPath ? Source.PATH : source, path, schema, inPath || required, false, isFile));
        }
    }

    private void addMembers(String path, ObjectShape object, Source source, boolean required) {
        if (!enclosing.add(object.boxed())) {
            return;
        }
        for (Member member : object.members()) {
            TypeRef<?> type = member.property().type();
            SchemaAnnotations described = SchemaAnnotations.on(type);
            boolean isChecked = spec.type().rawType() == BindingResult.class || spec.isValidated();
            boolean isDemanded = member.mustBeSent()
                    || (isChecked && (described.isRequired() || new SchemaConstraints(type).isRequired()));
            if (!described.isHidden()) {
                add(
                        member.hasFixedName() ? member.name() : PathWriter.member(path, member.name()),
                        member.shape(),
                        Objects.requireNonNullElse(member.source(), source),
                        member.defaultText(),
                        required && member.defaultText() == null && isDemanded);
            }
        }
        enclosing.remove(object.boxed());
    }
}
