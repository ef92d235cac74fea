package dev.typebridge.internal.rest.request;

import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes {@code application/x-www-form-urlencoded}. */
public final class UrlEncoding {

    private UrlEncoding() {}

    public static byte[] of(Map<String, List<String>> fields, Charset charset) {
        StringJoiner body = new StringJoiner("&");
        fields.forEach((name, texts) -> {
            String key = URLEncoder.encode(name, charset);
            texts.forEach(text -> body.add(key + "=" + URLEncoder.encode(text, charset)));
        });
        return body.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
