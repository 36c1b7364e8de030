package org.scanwedge.view.http;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.text.Json;

/** A JSON object that is being built. Values are texts, numbers, flags, constants, arrays of int, lists and more objects. */
public final class JsonText {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    public JsonText put(String name, @Nullable Object value) {
        members.put(name, value);
        return this;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        append(this, text);
        return text.toString();
    }

    private static void append(@Nullable Object value, StringBuilder text) {
        if (value instanceof JsonText object) {
            int start = text.append('{').length();
            object.members.forEach((name, member) -> {
                Json.appendString(name, text.append(text.length() > start ? "," : ""));
                append(member, text.append(':'));
            });
            text.append('}');
        } else if (value instanceof Iterable<?> list) {
            int start = text.append('[').length();
            list.forEach(item -> append(item, text.append(text.length() > start ? "," : "")));
            text.append(']');
        } else if (value instanceof int[] numbers) {
            text.append(Arrays.toString(numbers));
        } else if (value instanceof CharSequence characters) {
            Json.appendString(characters, text);
        } else if (value instanceof Enum<?> constant) {
            Json.appendString(constant.name().toLowerCase(Locale.ROOT), text);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? Double.toString(Math.rint(1000 * number) / 1000) : "null");
        } else {
            text.append(value);
        }
    }
}
