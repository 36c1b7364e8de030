package org.scanwedge.engine.settings;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** The kinds of value that a setting takes. */
public enum Syntax {
    KEYWORD("a keyword"),
    FLAG("true, false"),
    MILLISECONDS("0 to 86400000"),
    KEY_DELAY("0 to 1000"),
    LABELS("1 to " + TriggerSettings.MOST_LABELS),
    EAN_KINDS("a list from ean13, ean8, upca, upce, upce1"),
    LENGTHS("lengths from 1 to " + Lengths.LONGEST + ", such as 14 or 10,14 or 4-20"),
    CHARSET("a single-byte charset, such as ISO-8859-5"),
    TEXT("text with {Enter}, {Tab}, {BackTab}, {Esc}, {F1} to {F12}, {Up}, {Down}, {Left}, {Right}, {CR}, {LF}, {xHH}"),
    COMMAND("1 to " + TriggerSettings.LONGEST_COMMAND + " bytes, as ASCII with {CR}, {LF}, {xHH}"),
    CONTROLS("pairs from $%+-./ with their text, such as $$:{Tab} +-:{F5}"),
    RULE("KIND PATTERN -> TEMPLATE, up to " + EditRule.LONGEST + " characters"),
    CONTROL_BYTES("safe, all, none, or a list with single control bytes, such as safe,x1B,x1E"),
    LAYOUT("an XKB layout, such as de or fr(bepo)"),
    PIN("a PIN of up to 32 letters and digits, or nothing");

    private final String description;

    Syntax(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    static IllegalArgumentException refusal(String value) {
        return new IllegalArgumentException("'" + value + "' is not allowed");
    }

    String canonical(String value) {
        String bare = value.strip();
        String lower = bare.toLowerCase(Locale.ROOT);
        return switch (this) {
            case KEYWORD -> lower;
            case FLAG ->
                switch (lower) {
                    case "true", "on", "yes", "1" -> "true";
                    case "false", "off", "no", "0" -> "false";
                    default -> throw refusal(bare);
                };
            case MILLISECONDS -> Integer.toString(number(bare, 0, 86_400_000));
            case KEY_DELAY -> Integer.toString(number(bare, 0, 1000));
            case LABELS -> Integer.toString(number(bare, 1, TriggerSettings.MOST_LABELS));
            case EAN_KINDS -> list(lower, "ean13|ean8|upca|upce|upce1");
            case COMMAND -> command(value);
            case LENGTHS -> new Lengths(bare).toString();
            case CHARSET -> singleByte(bare).name();
            case TEXT -> new KeyText(value).toString();
            case CONTROLS -> new Controls(bare).toString();
            case RULE -> bare.isEmpty() ? "" : new EditRule(value.stripLeading()).toString();
            case CONTROL_BYTES -> list(lower, "safe|all|none|x([0189][0-9a-f]|7f)");
            case LAYOUT -> matching(lower, "[a-z0-9_-]{1,32}(\\([a-z0-9_-]{1,48}\\))?");
            case PIN -> pin(bare);
        };
    }

    /** Beyond ASCII, a letter does not say which byte it is. */
    private static String command(String spelling) {
        int bytes = new KeyText(matching(spelling, "\\p{ASCII}+")).text().length();
        if (bytes > TriggerSettings.LONGEST_COMMAND) {
            throw new IllegalArgumentException("the command has " + bytes + " bytes");
        }
        return spelling;
    }

    /** Each item once, and a byte's hex digits in capitals. */
    private static String list(String list, String itemPattern) {
        Set<String> items = new LinkedHashSet<>();
        for (String spaced : list.split(",", -1)) {
            String item = matching(spaced.strip(), itemPattern);
            items.add(item.startsWith("x") ? "x" + item.substring(1).toUpperCase(Locale.ROOT) : item);
        }
        return String.join(",", items);
    }

    /** A refusal is logged, so it does not quote what was nearly a PIN. */
    private static String pin(String value) {
        if (!value.matches("[A-Za-z0-9]{0,32}")) {
            throw new IllegalArgumentException("that PIN is not allowed");
        }
        return value;
    }

    private static String matching(String value, String pattern) {
        if (!value.matches(pattern)) {
            throw refusal(value);
        }
        return value;
    }

    static int number(String text, int least, int most) {
        try {
            int number = Integer.parseInt(text.strip());
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number in range", e);
        }
        throw refusal(text);
    }

    private static Charset singleByte(String name) {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + name + "' is not a known charset", e);
        }
        if (!charset.canEncode() || charset.newEncoder().maxBytesPerChar() > 1) {
            throw refusal(name);
        }
        return charset;
    }
}
