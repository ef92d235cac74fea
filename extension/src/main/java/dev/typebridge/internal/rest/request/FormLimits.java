package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.rest.problem.RequestErrors;
import dev.typebridge.internal.rest.problem.RestReason;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.core.Response;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** What a form that is bound into objects must keep to, and how it is refused. */
record FormLimits(Limits limits, RequestErrors errors) {

    InvalidRequestException tooLarge(boolean multipart) {
        return refuse(
                Response.Status.REQUEST_ENTITY_TOO_LARGE,
                RestReason.BODY_TOO_LARGE.refuse(
                        bytes(multipart), multipart ? "limits.multipart-bytes" : "limits.form-bytes"));
    }

    int bytes(boolean multipart) {
        return multipart ? limits.multipartBytes() : limits.formBytes();
    }

    /** Stops a parser before the fields of a small body have filled the heap. */
    void checkCounts(int keys, int valuesOfOneKey) {
        if (keys > limits.keys()) {
            throw malformed(RestReason.TOO_MANY_FIELDS.refuse(limits.keys(), "limits.keys"));
        }
        if (valuesOfOneKey > limits.items()) {
            throw malformed(FormReason.TOO_MANY_VALUES.refuse(limits.items()));
        }
    }

    InvalidRequestException tooMuchText(int bytes) {
        return refuse(Response.Status.REQUEST_ENTITY_TOO_LARGE, FormReason.TOO_MUCH_TEXT.refuse(bytes));
    }

    InvalidRequestException unreadable() {
        return malformed(RestReason.UNREADABLE.refuse());
    }

    InvalidRequestException malformedText(Charset charset) {
        return malformed(RestReason.MALFORMED_TEXT.refuse(charset.name()));
    }

    InvalidRequestException malformed(Refusal refusal) {
        return refuse(Response.Status.BAD_REQUEST, refusal);
    }

    InvalidRequestException unsupported(Refusal refusal) {
        return refuse(Response.Status.UNSUPPORTED_MEDIA_TYPE, refusal);
    }

    private InvalidRequestException refuse(Response.Status status, Refusal refusal) {
        return errors.refuseBody(status, Source.FORM, refusal);
    }

    /** Decodes text, refusing bytes that the charset does not have rather than replacing them. */
    String decode(byte[] bytes, int from, int length, Charset charset) {
        String text = new String(bytes, from, length, charset);
        if (text.indexOf('\uFFFD') >= 0 && !isValid(ByteBuffer.wrap(bytes, from, length), charset)) {
            throw malformedText(charset);
        }
        return text;
    }

    /** Tells a replacement character that was sent from one that stands for bad bytes, without a second copy. */
    private static boolean isValid(ByteBuffer bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer scratch = CharBuffer.allocate(256);
        CoderResult result;
        do {
            result = decoder.decode(bytes, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    Charset charset(@Nullable String name) {
        return HeaderValue.charset(name).orElseThrow(() -> unsupported(RestReason.UNKNOWN_CHARSET.refuse()));
    }
}
