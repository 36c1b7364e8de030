package org.scanwedge.view;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the live view listens.
 *
 * @param port 0 for any that is free
 */
public record ViewAddress(String host, int port) {
    private static final Pattern SYNTAX = Pattern.compile("(?:(\\[[^\\]]+]|[^:\\[\\]/\\s]+):)?(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    /** Parses {@code [HOST:]PORT}, or throws IllegalArgumentException, whose message is for users. */
    public static ViewAddress parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw new IllegalArgumentException("'" + text + "' is not a port up to " + LAST_PORT
                    + ", or a host and a port, such as 8080, 0.0.0.0:8080 or [::1]:8080");
        }
        return new ViewAddress(
                Objects.requireNonNullElse(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2)));
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
