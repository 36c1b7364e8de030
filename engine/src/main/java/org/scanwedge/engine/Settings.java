package org.scanwedge.engine;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.catalogue.DeadSettings;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.General;

/** A value for every setting. Immutable. Keys and keyword values ignore letter case. */
public final class Settings {
    private final String[] values;

    private Settings(String[] values) {
        this.values = values;
    }

    /** {@return every setting at its default} */
    public static Settings defaults() {
        String[] values = new String[Catalogue.DEFINITIONS.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Catalogue.DEFINITIONS.get(i).defaultValue();
        }
        return new Settings(values);
    }

    /** {@return the description of every setting} */
    public static List<Setting> definitions() {
        return List.copyOf(Catalogue.DEFINITIONS);
    }

    /**
     * {@return a copy with one setting changed}
     *
     * @param key the setting
     * @param value its value, spelled as in a settings file
     * @throws IllegalArgumentException if the key is unknown or the value not allowed; its message is for users
     */
    public Settings with(String key, String value) {
        Definition definition = Catalogue.named(key);
        String[] changed = values.clone();
        changed[Catalogue.DEFINITIONS.indexOf(definition)] = definition.canonical(value);
        return new Settings(changed);
    }

    /**
     * {@return a setting's value, spelled as in a settings file}
     *
     * @param key the setting
     * @throws IllegalArgumentException if the key is unknown
     */
    public String get(String key) {
        return values[Catalogue.DEFINITIONS.indexOf(Catalogue.named(key))];
    }

    /** {@return a line for each setting that is allowed but can never match a label, such as {@code itf.lengths=13}} */
    public List<String> warnings() {
        return DeadSettings.in(Catalogue.parse(this::get));
    }

    @Override
    @SuppressWarnings("exports") // JSpecify is not needed to compile against the engine.
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && Arrays.equals(values, settings.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** {@return the settings that are not at their defaults} The PIN is never shown. */
    @Override
    public String toString() {
        StringJoiner changes = new StringJoiner("; ", "Settings[", "]").setEmptyValue("Settings[defaults]");
        for (int i = 0; i < values.length; i++) {
            Definition definition = Catalogue.DEFINITIONS.get(i);
            if (!values[i].equals(definition.defaultValue())) {
                changes.add(definition.key() + "=" + (definition.equals(General.LOCK) ? "(hidden)" : values[i]));
            }
        }
        return changes.toString();
    }
}
