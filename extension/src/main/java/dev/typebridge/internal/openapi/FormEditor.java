package dev.typebridge.internal.openapi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Encoding;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;

/**
 * Changes the form of one operation.
 *
 * @param consumed the media types that its method declares
 */
record FormEditor(Operation operation, List<String> consumed) {

    private static final String URL_ENCODED = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";
    private static final List<String> FORMS = List.of(URL_ENCODED, MULTIPART);

    /** Takes out what a scanner made of a parameter that is no body. The fields of a form stay. */
    void removeMistakenBody() {
        for (Map.Entry<String, MediaType> entry : mediaTypes().entrySet()) {
            Schema schema = entry.getValue().getSchema();
            if (FORMS.contains(entry.getKey()) && schema != null && hasFields(schema)) {
                // The form's own fields are listed in place, and the mistaken type by reference.
                schema.setRef(null);
            } else {
                operation.getRequestBody().getContent().removeMediaType(entry.getKey());
            }
        }
    }

    void removeIfEmpty() {
        if (mediaTypes().isEmpty()) {
            operation.setRequestBody(null);
        }
    }

    private static boolean hasFields(Schema form) {
        return form.getProperties() != null && !form.getProperties().isEmpty();
    }

    boolean has(String name) {
        return schemas()
                .anyMatch(form -> hasFields(form) && form.getProperties().containsKey(name));
    }

    void remove(String name) {
        schemas().forEach(form -> {
            form.removeProperty(name);
            form.removeRequired(name);
        });
    }

    void put(BoundKey key, Schema schema) {
        open(key.isFile());
        forms().forEach(media -> {
            Schema form = media.getSchema();
            if (key.name().isEmpty()) {
                form.setAdditionalPropertiesSchema(schema.getAdditionalPropertiesSchema());
                return;
            }
            form.addProperty(key.name(), schema);
            if (key.isMap()) {
                media.addEncoding(
                        key.name(),
                        OASFactory.createEncoding()
                                .style(Encoding.Style.DEEP_OBJECT)
                                .explode(true));
            }
            if (key.required()
                    && (form.getRequired() == null || !form.getRequired().contains(key.name()))) {
                form.addRequired(key.name());
            }
        });
    }

    private void open(boolean forFile) {
        if (operation.getRequestBody() == null) {
            operation.setRequestBody(OASFactory.createRequestBody());
        }
        RequestBody body = operation.getRequestBody();
        if (body.getContent() == null) {
            body.setContent(OASFactory.createContent());
        }
        Content content = body.getContent();
        if (forms().findAny().isEmpty()) {
            List<String> declared = FORMS.stream().filter(consumed::contains).toList();
            for (String type : declared.isEmpty() ? List.of(URL_ENCODED) : declared) {
                content.addMediaType(
                        type, OASFactory.createMediaType().schema(SchemaTypes.typed(Schema.SchemaType.OBJECT)));
            }
        }
        if (forFile && !content.hasMediaType(MULTIPART) && !consumed.contains(URL_ENCODED)) {
            content.addMediaType(MULTIPART, content.getMediaType(URL_ENCODED));
            content.removeMediaType(URL_ENCODED);
        }
    }

    private Map<String, MediaType> mediaTypes() {
        return Optional.ofNullable(operation.getRequestBody())
                .map(RequestBody::getContent)
                .map(Content::getMediaTypes)
                .map(Map::copyOf)
                .orElse(Map.of());
    }

    private Stream<MediaType> forms() {
        Map<String, MediaType> all = mediaTypes();
        return FORMS.stream()
                .flatMap(type -> Stream.ofNullable(all.get(type)))
                .filter(form -> form.getSchema() != null);
    }

    private Stream<Schema> schemas() {
        return forms().map(MediaType::getSchema);
    }
}
