package org.scanwedge.hal.keyboard;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.NativeLibraries;

/** The part of libxkbcommon that is needed to read a layout. {@code stateNew} is {@code xkb_state_new}. */
interface XkbCommon extends Library {
    int CONTEXT_NO_ENVIRONMENT_NAMES = 2;
    int LOG_LEVEL_CRITICAL = 10;
    int KEY_DOWN = 1;
    int COMPOSE_COMPOSING = 1;
    int COMPOSE_COMPOSED = 2;
    int KEYSYM_LEVEL3_SHIFT = 0xfe03;
    int KEYSYM_CAPS_LOCK = 0xffe5;

    /** What xkb adds to Linux's key codes. */
    int KEY_CODE_OFFSET = 8;

    /** Loads the library, or throws UnsatisfiedLinkError if it is not installed. */
    static XkbCommon load() {
        NativeLibraries.loadForLinuxDevices();
        FunctionMapper names = (library, method) ->
                "xkb_" + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        return Native.load("libxkbcommon.so.0", XkbCommon.class, Map.of(OPTION_FUNCTION_MAPPER, names));
    }

    @Nullable
    Pointer contextNew(int flags);

    void contextSetLogLevel(Pointer context, int level);

    void contextUnref(Pointer context);

    /** The names are those of {@code struct xkb_rule_names}: rules, model, layout, variant, options. */
    @Nullable
    Pointer keymapNewFromNames(Pointer context, String[] names, int flags);

    void keymapUnref(Pointer keymap);

    Pointer stateNew(Pointer keymap);

    int stateUpdateKey(Pointer state, int key, int direction);

    int stateKeyGetOneSym(Pointer state, int key);

    void stateUnref(Pointer state);

    int keysymToUtf32(int keysym);

    @Nullable
    Pointer composeTableNewFromLocale(Pointer context, String locale, int flags);

    void composeTableUnref(Pointer table);

    Pointer composeStateNew(Pointer table, int flags);

    void composeStateReset(Pointer state);

    int composeStateFeed(Pointer state, int keysym);

    int composeStateGetStatus(Pointer state);

    int composeStateGetOneSym(Pointer state);

    void composeStateUnref(Pointer state);
}
