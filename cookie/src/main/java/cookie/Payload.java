package cookie;

import cookie.data.Marshal;
import cookie.data.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is inside a cookie once it is decoded or decrypted, out of Rails' envelope if it had one.
 *
 * @param envelope the envelope's own fields, such as the purpose and the expiry
 */
record Payload(String format, Value value, Map<String, String> envelope) {
    static Payload read(byte[] bytes) {
        Payload outer = bare(bytes);
        Value rails = outer.value.get("_rails").orElse(null);
        if (rails == null) {
            return outer;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        rails.textAt("pur").ifPresent(purpose -> fields.put("purpose", purpose));
        rails.textAt("exp").ifPresent(expiry -> fields.put("expires", expiry));
        // Rails 5.2 to 7.0 encode the message again; later ones can put it in as it is.
        return rails.textAt("message")
                .flatMap(Encodings::base64)
                .map(Payload::bare)
                .or(() -> rails.get("data").map(data -> new Payload(outer.format, data, Map.of())))
                .map(inner -> new Payload(inner.format + ", inside a _rails envelope", inner.value, fields))
                .orElse(outer);
    }

    private static Payload bare(byte[] bytes) {
        if (Marshal.recognises(bytes)) {
            return new Payload("Marshal", Marshal.read(bytes), Map.of());
        }
        Value raw = Value.of(bytes);
        return raw instanceof Value.Text(String text)
                        && text.stripLeading().matches("(?s)[{\\[\"].*|-?[1-9]\\d*|true|false|null")
                ? new Payload("JSON", Json.read(text), Map.of())
                : new Payload("neither Marshal nor JSON", raw, Map.of());
    }
}
