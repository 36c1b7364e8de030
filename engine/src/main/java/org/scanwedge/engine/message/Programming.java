package org.scanwedge.engine.message;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.scanwedge.engine.Setting;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.TriggerSettings;

/** The commands of an FNC3 label. */
public final class Programming {
    private static final String LOCK = General.LOCK.key();

    /** What follows "lock" within a quotation. */
    private static final Pattern NEAR_PIN = Pattern.compile("(?is)('.*?lock).*'");

    private static final String SCANNER = General.SCANNER.key();

    /** Stands apart from other refusals, as it counts against the limit on tries. */
    static final class WrongPin extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        WrongPin() {
            super("the PIN is wrong");
        }
    }

    private Programming() {}

    static boolean isLocked(Settings settings) {
        return !settings.get(LOCK).isEmpty();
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
        boolean locked = isLocked(before);
        for (String command : commands.split(";", -1)) {
            int equals = command.indexOf('=');
            String name = (equals < 0 ? command : command.substring(0, equals)).strip();
            String value = command.substring(equals + 1);
            if (command.isBlank()) {
                continue;
            }
            if (equals >= 0 && name.equalsIgnoreCase("unlock")) {
                settings = locked ? unlock(value, settings) : settings.with(LOCK, "");
                locked = false;
                keys.add(LOCK);
            } else if (locked) {
                throw new IllegalArgumentException("programming is locked; scan unlock=PIN first");
            } else if (equals >= 0) {
                settings = assign(settings, name, value);
                keys.add(Catalogue.named(name).key());
            } else if (name.equalsIgnoreCase("defaults")) {
                settings = restoreDefaults(settings, keys);
            } else {
                // It may be a mistyped unlock, so it is not quoted.
                throw new IllegalArgumentException("it holds a text that is not a command; " + hint);
            }
        }
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("it holds no command; " + hint);
        }
        TriggerSettings.requireDistinctCommands(settings::get);
        return settings;
    }

    /** Returns the settings without their lock, or throws {@link WrongPin}. */
    static Settings unlock(String pin, Settings settings) {
        if (isLocked(settings) && !pin.strip().equals(settings.get(LOCK))) {
            throw new WrongPin();
        }
        return settings.with(LOCK, "");
    }

    /** A refusal is logged, and a lost or wrong separator may have run a PIN into a key or a value. */
    private static Settings assign(Settings settings, String key, String value) {
        try {
            return settings.with(key, value);
        } catch (IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw new IllegalArgumentException(NEAR_PIN.matcher(cause).replaceFirst("$1****'"), e);
        }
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
