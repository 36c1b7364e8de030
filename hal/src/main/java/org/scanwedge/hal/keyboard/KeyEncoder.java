package org.scanwedge.hal.keyboard;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/** Chooses the keys for a whole message before any is pressed, so that it is typed whole or not at all. */
public final class KeyEncoder {
    public static final String LAYOUT_KEY = "keyboard.layout";

    private static final char GS = 0x1d;

    private enum Controls {
        SAFE,
        ALL,
        NONE;

        boolean allow(char control) {
            return this == ALL
                    || (this == SAFE && (control == '\t' || control == '\r' || control == '\n' || control == GS));
        }
    }

    private Controls controls = Controls.SAFE;
    private Layout layout = Layout.named("us");

    /** Throws IllegalArgumentException if the settings name a layout that is not here; its message is for users. */
    public static void requireLayout(Settings settings) {
        Layout.named(settings.get(LAYOUT_KEY));
    }

    /** Follows the keyboard settings, or throws as {@link #requireLayout} does. Warns if no message could be typed. */
    public void configure(Settings settings, Consumer<String> log) {
        layout = Layout.named(settings.get(LAYOUT_KEY));
        controls = Controls.valueOf(settings.get("keyboard.controls").toUpperCase(Locale.ROOT));
        if (Boolean.parseBoolean(settings.get("output.aim-id")) && !canTypeIdentifiers()) {
            log.accept(cannotType("the symbology identifier, such as ]C0") + "; set output.aim-id=false, or every"
                    + " message is refused");
        }
    }

    /**
     * Puts an int for each character of the wedge string: its strokes for {@link Typist#type}.
     *
     * @return null, or why the message cannot be typed; only a refusal allocates
     */
    public @Nullable String encode(Message message, ByteBuffer strokes) {
        CharSequence wedge = message.wedge();
        int index = 0;
        while (index < wedge.length()) {
            Key key = message.keyAt(index);
            if (key != null) {
                for (int i = 0; i < key.text().length(); i++) {
                    strokes.putInt(i == 0 ? Stroke.of(key) : Stroke.NONE);
                }
                index += key.text().length();
                continue;
            }
            char character = wedge.charAt(index);
            if (Character.isISOControl(character) && message.isLabelData(index) && !controls.allow(character)) {
                return "keyboard.controls=" + controls.name().toLowerCase(Locale.ROOT) + " forbids "
                        + describe(character, index);
            }
            if (layout.strokes(character) == Stroke.NONE) {
                return cannotType(describe(character, index)) + remedy(message, index);
            }
            boolean endsCrLf = character == '\n' && index > 0 && wedge.charAt(index - 1) == '\r';
            strokes.putInt(endsCrLf ? Stroke.NONE : layout.strokes(character));
            index++;
        }
        return null;
    }

    private boolean canTypeIdentifiers() {
        return "]ACI".chars().allMatch(character -> layout.strokes((char) character) != Stroke.NONE);
    }

    private String cannotType(String what) {
        return LAYOUT_KEY + " " + layout.name() + " cannot type " + what;
    }

    private static String describe(char character, int index) {
        return String.format(Locale.ROOT, "U+%04X at position %d", (int) character, index + 1);
    }

    private static String remedy(Message message, int index) {
        if (message.wedge().charAt(index) == GS) {
            return " (output.gs can replace it)";
        }
        int identifier = message.wedge().toString().indexOf(message.identifier().toString());
        boolean inIdentifier = identifier >= 0
                && index >= identifier
                && index < identifier + message.identifier().length();
        return inIdentifier
                ? " (output.aim-id=false leaves the identifier out)"
                : " (switch both the host and keyboard.layout to a layout that has it)";
    }
}
