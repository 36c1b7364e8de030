package org.scanwedge.engine.message;

import java.util.HashSet;
import java.util.Set;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.Catalogue;
import org.scanwedge.engine.settings.General;

/** The commands of an FNC3 label. */
public final class Programming {
    private static final String LOCK = General.LOCK.key();
    private static final String SCANNER = General.SCANNER.key();
    private static final String WAND = SCANNER + "=wand";

    private Programming() {}

    /** Whether commands are {@code scanner=wand} and no more, in any spelling. This does not allocate. */
    static boolean onlyNamesWand(CharSequence commands) {
        int matched = 0;
        for (int i = 0; i < commands.length(); i++) {
            char c = Character.toLowerCase(commands.charAt(i));
            if (matched < WAND.length() && c == WAND.charAt(matched)) {
                matched++;
            } else if (c != ' ' && c != ';') {
                return false;
            }
        }
        return matched == WAND.length();
    }

    /**
     * Returns what a label's commands make of the default settings.
     *
     * @throws IllegalArgumentException if any command is refused; its message is for users
     */
    public static Settings check(String commands) {
        return apply(commands, Settings.defaults(), new HashSet<>(), "write key=value, or defaults");
    }

    /**
     * Returns the settings after all of a label's commands, and adds the keys that it assigns to {@code keys}.
     *
     * @throws IllegalArgumentException if any command is refused; its message is for users
     */
    static Settings apply(String commands, Settings before, Set<String> keys) {
        return apply(commands, before, keys, "is it another maker's label?");
    }

    private static Settings apply(String commands, Settings before, Set<String> keys, String hint) {
        Settings settings = before;
        boolean locked = !before.get(LOCK).isEmpty();
        for (String command : commands.split(";", -1)) {
            int equals = command.indexOf('=');
            String name = (equals < 0 ? command : command.substring(0, equals)).strip();
            String value = command.substring(equals + 1);
            if (command.isBlank()) {
                continue;
            }
            if (equals >= 0 && name.equalsIgnoreCase("unlock")) {
                if (locked && !value.strip().equals(before.get(LOCK))) {
                    throw new IllegalArgumentException("the PIN is wrong");
                }
                locked = false;
                settings = settings.with(LOCK, "");
                keys.add(LOCK);
            } else if (locked) {
                throw new IllegalArgumentException("programming is locked; scan unlock=PIN first");
            } else if (equals >= 0) {
                settings = settings.with(name, value);
                keys.add(Catalogue.named(name).key());
            } else if (name.equalsIgnoreCase("defaults")) {
                settings = restoreDefaults(settings, keys);
            } else {
                throw new IllegalArgumentException("'" + name + "' is not a command; " + hint);
            }
        }
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("it holds no command; " + hint);
        }
        return settings;
    }

    /** The kind of scanner is a fact of the hardware, and a wand that is taken for a laser reads little. */
    private static Settings restoreDefaults(Settings settings, Set<String> keys) {
        for (Setting setting : Settings.definitions()) {
            if (!setting.key().equals(SCANNER)) {
                keys.add(setting.key());
            }
        }
        return Settings.defaults().with(SCANNER, settings.get(SCANNER));
    }
}
