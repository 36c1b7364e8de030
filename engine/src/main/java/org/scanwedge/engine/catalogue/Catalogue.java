package org.scanwedge.engine.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.settings.TriggerSettings;
import org.scanwedge.engine.symbology.Format;

/** Every setting, in the order of the manual. */
public final class Catalogue {
    public static final List<Group> GROUPS = groups();
    public static final List<Definition> DEFINITIONS = definitions();

    private Catalogue() {}

    /** Parses a value for every setting, as {@code settings::get} gives them. */
    public static Configuration parse(UnaryOperator<String> valueOfKey) {
        return new Configuration(DEFINITIONS, valueOfKey);
    }

    /** The values that settings must be given, by key, for every format to be read. */
    public static Map<String, String> switchesForAll(Configuration settings) {
        Map<String, String> switches = new LinkedHashMap<>();
        Formats.ALL.forEach(format -> switches.putAll(format.switchesNeeded(settings)));
        return switches;
    }

    private static List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        groups.add(General.READING);
        groups.add(TriggerSettings.GROUP);
        for (Format format : Formats.ALL) {
            if (!groups.get(groups.size() - 1).title().equals(format.settings().title())) {
                groups.add(format.settings());
            }
        }
        groups.addAll(General.AFTER_SYMBOLOGIES);
        return List.copyOf(groups);
    }

    private static List<Definition> definitions() {
        List<Definition> definitions = new ArrayList<>();
        for (Group group : GROUPS) {
            definitions.addAll(group.definitions());
        }
        return List.copyOf(definitions);
    }

    /**
     * The setting with a key.
     *
     * @throws IllegalArgumentException if there is none; its message is for users
     */
    public static Definition named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        for (Definition definition : DEFINITIONS) {
            if (definition.key().equals(wanted)) {
                return definition;
            }
        }
        String nearest = DEFINITIONS.get(0).key();
        for (Definition definition : DEFINITIONS) {
            nearest = distance(definition.key(), wanted) < distance(nearest, wanted) ? definition.key() : nearest;
        }
        throw new IllegalArgumentException("unknown setting '" + name.strip() + "'; the nearest is " + nearest);
    }

    /** The edit distance, or 0 for a key without its group, such as "suffix". */
    private static int distance(String key, String typed) {
        if (key.endsWith("." + typed)) {
            return 0;
        }
        int[] row = new int[key.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int substituted = diagonal + (typed.charAt(i) == key.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[key.length()];
    }
}
