package org.scanwedge.hal.keyboard;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;

/** Chooses the keys for a whole message before any is pressed, so that it is typed whole or not at all. */
public final class KeyEncoder {
    static final char GS = 0x1d;

    private static final String LAYOUT = "keyboard.layout";
    private static final String HOST = "keyboard.host";
    private static final String FALLBACK = "keyboard.fallback";
    private static final String CONTROLS = "keyboard.controls";

    private final BitSet allowedControls = new BitSet();
    private String controls = "none";
    private KeyboardLayout layout = layoutOf(Settings.defaults());
    private Fallback fallback = new Fallback.Refusal();

    /** Throws IllegalArgumentException if the changed keys lead to a layout that is not here; its message is for users. */
    public static void requireLayout(Settings settings, Set<String> changed) {
        if (changed.contains(LAYOUT) || changed.contains(HOST) || changed.contains(FALLBACK)) {
            layoutOf(settings);
        }
    }

    /** The same, for all that differs between two sets of settings. */
    public static void requireLayout(Settings before, Settings after) {
        requireLayout(
                after,
                Stream.of(LAYOUT, HOST, FALLBACK)
                        .filter(key -> !before.get(key).equals(after.get(key)))
                        .collect(Collectors.toSet()));
    }

    /** Follows the keyboard settings, or throws as {@link #requireLayout} does. Warns if no message could be typed. */
    public void configure(Settings settings, Consumer<String> log) {
        layout = layoutOf(settings);
        fallback = Fallback.named(settings.get(FALLBACK), layout);
        controls = settings.get(CONTROLS);
        allowedControls.clear();
        for (String item : controls.split(",", -1)) {
            switch (item) {
                case "none" -> {}
                case "safe" -> ("\t\r\n" + GS).chars().forEach(allowedControls::set);
                case "all" -> allowedControls.set(0, 256);
                default -> allowedControls.set(Integer.parseInt(item.substring(1), 16));
            }
        }
        if (Boolean.parseBoolean(settings.get("output.aim-id")) && !canTypeIdentifiers()) {
            log.accept(cannotType("the symbology identifier, such as ]C0") + "; set output.aim-id=false, or every"
                    + " message is refused");
        }
    }

    /**
     * For each character of the wedge string, puts a byte that counts its strokes, and a short for each of them.
     *
     * @return null, or why the message cannot be typed; only a refusal allocates
     */
    public @Nullable String encode(Message message, ByteBuffer strokes) {
        CharSequence wedge = message.wedge();
        int keyEnd = 0;
        for (int index = 0; index < wedge.length(); index++) {
            int countAt = strokes.position();
            strokes.put((byte) 0);
            Key key = message.keyAt(index);
            if (key != null) {
                strokes.putShort((short) Stroke.of(key));
                keyEnd = index + key.text().length();
            } else if (index >= keyEnd) {
                String refusal = putCharacter(message, index, strokes);
                if (refusal != null) {
                    return refusal;
                }
            }
            strokes.put(countAt, (byte) ((strokes.position() - countAt) / Short.BYTES));
        }
        return null;
    }

    int capsLock() {
        return layout.capsLock();
    }

    private @Nullable String putCharacter(Message message, int index, ByteBuffer strokes) {
        CharSequence wedge = message.wedge();
        int character = Character.codePointAt(wedge, index);
        char before = index > 0 ? wedge.charAt(index - 1) : 0;
        if (Character.isISOControl(character) && message.isLabelData(index) && !allowedControls.get(character)) {
            return CONTROLS + "=" + controls + " forbids " + describe(character, index);
        }
        boolean typedAlready =
                (before == '\r' && character == '\n') || Character.isSurrogatePair(before, wedge.charAt(index));
        return typedAlready || put(character, strokes)
                ? null
                : cannotType(describe(character, index)) + " (" + remedy(message, index) + ")";
    }

    private boolean put(int character, ByteBuffer strokes) {
        Way way = layout.way(character);
        if (way == null || fallback.claims(character)) {
            return fallback.put(character, strokes);
        }
        if (way.deadKey() != Stroke.NONE) {
            strokes.putShort((short) way.deadKey());
        }
        strokes.putShort((short) way.stroke());
        return true;
    }

    /** Keypad codes are Windows's own, so they tell the system too. */
    private static KeyboardLayout layoutOf(Settings settings) {
        String host = settings.get(HOST);
        boolean windows = host.equals("windows")
                || (host.equals("auto") && settings.get(FALLBACK).equals("alt"));
        return KeyboardLayout.named(
                settings.get(LAYOUT), windows ? KeyboardLayout.Host.WINDOWS : KeyboardLayout.Host.LINUX);
    }

    private boolean canTypeIdentifiers() {
        ByteBuffer unused = ByteBuffer.allocate(64);
        return "]ACI".chars().allMatch(character -> put(character, unused));
    }

    private String cannotType(String what) {
        return LAYOUT + " " + layout.name() + (layout.host() == KeyboardLayout.Host.WINDOWS ? " on Windows" : "")
                + " cannot type " + what;
    }

    private static String describe(int character, int index) {
        return String.format(Locale.ROOT, "U+%04X at position %d", character, index + 1);
    }

    private String remedy(Message message, int index) {
        if (message.wedge().charAt(index) == GS) {
            return "output.gs can replace it, and keyboard.fallback=alt types it on Windows";
        }
        int identifier = message.wedge().toString().indexOf(message.identifier().toString());
        boolean inIdentifier = identifier >= 0
                && index >= identifier
                && index < identifier + message.identifier().length();
        return inIdentifier ? "output.aim-id=false leaves the identifier out" : fallback.remedy();
    }
}
