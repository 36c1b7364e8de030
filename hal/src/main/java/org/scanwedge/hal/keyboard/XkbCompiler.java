package org.scanwedge.hal.keyboard;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the ways to type on an XKB layout, by trying every key alone and after each dead key. */
final class XkbCompiler {
    /** The main block. The keys that 104-key keyboards lack come last. */
    private static final int[] KEY_CODES = IntStream.concat(
                    IntStream.of(Stroke.SPACE),
                    IntStream.rangeClosed(2, Stroke.YEN)
                            .filter(key -> key <= 13
                                    || (key >= 16 && key <= 27)
                                    || (key >= 30 && key <= 53 && key != Stroke.LEFT_SHIFT)
                                    || key == 86
                                    || key == Stroke.RO
                                    || key == Stroke.YEN))
            .toArray();

    private static final int[] LEVELS = {0, Stroke.SHIFT, Stroke.ALT_GR, Stroke.ALT_GR | Stroke.SHIFT};

    private final XkbCommon xkb;
    private final String name;
    private final List<Way> ways = new ArrayList<>();

    /** The strokes for each keysym, plainest first. */
    private final Map<Integer, List<Integer>> strokesByKeysym = new LinkedHashMap<>();

    private int capsLock = Stroke.NONE;

    private XkbCompiler(XkbCommon xkb, String name) {
        this.xkb = xkb;
        this.name = name;
    }

    /** @throws IllegalArgumentException if the layout or the library is missing; its message is for users */
    static KeyboardLayout.Keymap compile(String name) {
        XkbCommon xkb;
        try {
            xkb = XkbCommon.load();
        } catch (UnsatisfiedLinkError e) {
            throw notInstalled(name);
        }
        Pointer context = xkb.contextNew(XkbCommon.CONTEXT_NO_ENVIRONMENT_NAMES);
        if (context == null) {
            throw notInstalled(name);
        }
        try {
            xkb.contextSetLogLevel(context, XkbCommon.LOG_LEVEL_CRITICAL);
            XkbCompiler compiler = new XkbCompiler(xkb, name);
            compiler.addKeys(context);
            compiler.addDeadKeyPairs(context);
            return new KeyboardLayout.Keymap(
                    compiler.ways, compiler.capsLock == Stroke.NONE ? Stroke.CAPS_LOCK : compiler.capsLock);
        } finally {
            xkb.contextUnref(context);
        }
    }

    private static IllegalArgumentException notInstalled(String name) {
        return new IllegalArgumentException("keyboard.layout " + name + " needs libxkbcommon and its data (only us is"
                + " built in): sudo apt install libxkbcommon0 xkb-data libx11-data");
    }

    private void addKeys(Pointer context) {
        Pointer keymap = xkb.keymapNewFromNames(context, new String[] {"evdev", "pc105", name, "", ""}, 0);
        if (keymap == null) {
            throw new IllegalArgumentException("keyboard.layout " + name + " is not an XKB layout on this machine;"
                    + " 'localectl list-x11-keymap-layouts' lists them (us, gb, de, fr, ru, ...)");
        }
        for (int modifiers : LEVELS) {
            Pointer state = xkb.stateNew(keymap);
            if (hold(state, modifiers)) {
                for (int keyCode : KEY_CODES) {
                    int keysym = keysym(state, keyCode);
                    strokesByKeysym
                            .computeIfAbsent(keysym, unused -> new ArrayList<>())
                            .add(keyCode | modifiers);
                    add(keysym, Stroke.NONE, keyCode | modifiers);
                }
                // A Japanese keyboard has Caps Lock on Shift.
                if (capsLock == Stroke.NONE && keysym(state, Stroke.CAPS_LOCK) == XkbCommon.KEYSYM_CAPS_LOCK) {
                    capsLock = Stroke.CAPS_LOCK | modifiers;
                }
            }
            xkb.stateUnref(state);
        }
        xkb.keymapUnref(keymap);
    }

    private void add(int keysym, int deadKey, int stroke) {
        int character = xkb.keysymToUtf32(keysym);
        if (!Character.isISOControl(character)) {
            ways.add(new Way(character, deadKey, stroke));
        }
    }

    /** {@return false if the layout has no AltGr: the key is then Alt, and would press shortcuts} */
    private boolean hold(Pointer state, int modifiers) {
        if (Stroke.has(modifiers, Stroke.SHIFT)) {
            xkb.stateUpdateKey(state, Stroke.LEFT_SHIFT + XkbCommon.KEY_CODE_OFFSET, XkbCommon.KEY_DOWN);
        }
        if (!Stroke.has(modifiers, Stroke.ALT_GR)) {
            return true;
        }
        boolean isAltGr = keysym(state, Stroke.RIGHT_ALT) == XkbCommon.KEYSYM_LEVEL3_SHIFT;
        xkb.stateUpdateKey(state, Stroke.RIGHT_ALT + XkbCommon.KEY_CODE_OFFSET, XkbCommon.KEY_DOWN);
        return isAltGr;
    }

    private int keysym(Pointer state, int keyCode) {
        return xkb.stateKeyGetOneSym(state, keyCode + XkbCommon.KEY_CODE_OFFSET);
    }

    private void addDeadKeyPairs(Pointer context) {
        // Nearly every UTF-8 locale uses this table. Without it, what needs a dead key is reported as untypable.
        Pointer table = xkb.composeTableNewFromLocale(context, "en_US.UTF-8", 0);
        if (table == null) {
            return;
        }
        Pointer compose = xkb.composeStateNew(table, 0);
        strokesByKeysym.forEach((first, deadKeys) -> {
            if (feed(compose, first) == XkbCommon.COMPOSE_COMPOSING) {
                strokesByKeysym.forEach((second, strokes) -> {
                    if (feed(compose, first, second) == XkbCommon.COMPOSE_COMPOSED) {
                        int composed = xkb.composeStateGetOneSym(compose);
                        deadKeys.forEach(deadKey -> add(composed, deadKey, strokes.get(0)));
                    }
                });
            }
        });
        xkb.composeStateUnref(compose);
        xkb.composeTableUnref(table);
    }

    private int feed(Pointer compose, int... keysyms) {
        xkb.composeStateReset(compose);
        for (int keysym : keysyms) {
            xkb.composeStateFeed(compose, keysym);
        }
        return xkb.composeStateGetStatus(compose);
    }
}
