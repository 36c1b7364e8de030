package org.scanwedge.view.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One request, and its answer. */
public final class Exchange {
    /** The longest value of a setting takes a fraction of this, even with every character escaped. */
    static final int MOST_BODY_BYTES = 16_384;

    private final HttpExchange http;

    Exchange(HttpExchange http) {
        this.http = http;
    }

    /** {@return a field of the query, or an empty text} */
    public String query(String name) {
        return fields(Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), ""))
                .getOrDefault(name, "");
    }

    /** The fields of a form in the body. */
    public Map<String, String> form() throws IOException {
        String declared = http.getRequestHeaders().getFirst("Content-Length");
        if (declared == null || Long.parseLong(declared.strip()) <= MOST_BODY_BYTES) {
            byte[] body = http.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
            if (body.length <= MOST_BODY_BYTES) {
                return fields(new String(body, UTF_8));
            }
        }
        throw new Refusal(
                HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "the request is longer than " + MOST_BODY_BYTES + " bytes");
    }

    private static Map<String, String> fields(String encoded) {
        Map<String, String> fields = new HashMap<>();
        for (String field : encoded.split("&", -1)) {
            String[] parts = field.split("=", 2);
            try {
                fields.put(
                        URLDecoder.decode(parts[0], UTF_8), parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
            } catch (IllegalArgumentException e) {
                throw new Refusal(HttpURLConnection.HTTP_BAD_REQUEST, "a field of the request is not URL-encoded");
            }
        }
        return fields;
    }

    /** Sets a header of the answer. */
    public Exchange with(String header, String value) {
        http.getResponseHeaders().set(header, value);
        return this;
    }

    public void answer(JsonText json) throws IOException {
        answer("application/json", json.toString().getBytes(UTF_8));
    }

    public void answer(String type, byte[] body) throws IOException {
        answer(HttpURLConnection.HTTP_OK, type, body);
    }

    public void answerNothing() throws IOException {
        http.sendResponseHeaders(HttpURLConnection.HTTP_NO_CONTENT, -1);
    }

    /** Begins an answer of unknown length, which the browser saves. */
    public OutputStream answerFile(String name) throws IOException {
        with("Content-Type", "application/octet-stream");
        with("Content-Disposition", "attachment; filename=\"" + name + '"');
        http.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
        return http.getResponseBody();
    }

    void refuse(Refusal refusal) throws IOException {
        answer(refusal.status(), "text/plain; charset=utf-8", (refusal.getMessage() + "\n").getBytes(UTF_8));
    }

    private void answer(int status, String type, byte[] body) throws IOException {
        with("Content-Type", type);
        if (http.getRequestMethod().equals("HEAD")) {
            http.sendResponseHeaders(status, -1);
        } else {
            http.sendResponseHeaders(status, body.length);
            http.getResponseBody().write(body);
        }
    }
}
