package org.scanwedge.engine.settings;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Settings parsed once, so that decoding can consult them without allocating. Immutable. */
public final class Configuration {
    private static final int LONGEST_FLICKER_MS = 500;

    private final UnaryOperator<String> valueOfKey;
    private final Map<Definition, String> values = new HashMap<>();
    private final Map<Definition, Lengths> lengths = new HashMap<>();
    private final Map<Definition, Controls> controls = new HashMap<>();
    private final Map<Definition, Set<String>> lists = new HashMap<>();
    private final boolean wand;
    private final boolean stitching;
    private final int redundancy;
    private final int rereadMs;
    private final int appendTimeoutMs;
    private final String upperHalf;
    private final KeyText prefix;
    private final KeyText suffix;
    private final KeyText separator;
    private final KeyText noRead;
    private final List<EditRule> editRules;

    public Configuration(List<Definition> definitions, UnaryOperator<String> valueOfKey) {
        TriggerSettings.requireDistinctCommands(valueOfKey);
        this.valueOfKey = valueOfKey;
        for (Definition definition : definitions) {
            String value = valueOfKey.apply(definition.key());
            values.put(definition, value);
            if (definition.syntax() == Syntax.LENGTHS) {
                lengths.put(definition, new Lengths(value));
            } else if (definition.syntax() == Syntax.CONTROLS) {
                controls.put(definition, new Controls(value));
            } else if (definition.syntax() == Syntax.EAN_KINDS) {
                lists.put(definition, Set.of(value.split(",", -1)));
            }
        }
        wand = is(General.SCANNER, "wand");
        stitching = isOn(General.STITCHING);
        redundancy = is(General.REDUNDANCY, "auto") ? 0 : Integer.parseInt(value(General.REDUNDANCY));
        rereadMs = Integer.parseInt(value(General.REREAD_MS));
        appendTimeoutMs = Integer.parseInt(value(General.APPEND_TIMEOUT_MS));
        byte[] bytes = new byte[128];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (128 + i);
        }
        upperHalf = new String(bytes, Charset.forName(value(General.CHARSET)));
        prefix = new KeyText(value(General.OUTPUT_PREFIX));
        suffix = new KeyText(value(General.OUTPUT_SUFFIX));
        separator = new KeyText(value(General.OUTPUT_GS));
        noRead = new KeyText(value(TriggerSettings.NO_READ));
        List<EditRule> rules = new ArrayList<>();
        for (Definition definition : EditSettings.GROUP.definitions()) {
            if (!value(definition).isEmpty()) {
                rules.add(new EditRule(value(definition)));
            }
        }
        editRules = List.copyOf(rules);
    }

    public String value(Definition definition) {
        return Objects.requireNonNull(values.get(definition));
    }

    public String value(String key) {
        return valueOfKey.apply(key);
    }

    public boolean is(Definition definition, String keyword) {
        return value(definition).equals(keyword);
    }

    public boolean isOn(Definition flag) {
        return is(flag, "true");
    }

    public boolean lists(Definition definition, String keyword) {
        return Objects.requireNonNull(lists.get(definition)).contains(keyword);
    }

    public Lengths lengths(Definition definition) {
        return Objects.requireNonNull(lengths.get(definition));
    }

    public Inverse inverse() {
        return Inverse.valueOf(value(General.INVERSE).toUpperCase(Locale.ROOT));
    }

    public boolean programming() {
        return isOn(General.PROGRAMMING);
    }

    /** What a byte from 128 to 255 stands for. */
    public char extended(int code) {
        return upperHalf.charAt(code - 128);
    }

    /** The scans that must agree, or 0 to go by the evidence. */
    public int redundancy() {
        return redundancy;
    }

    public boolean wand() {
        return wand;
    }

    public boolean stitching() {
        return stitching;
    }

    public int rereadMs() {
        return rereadMs;
    }

    /** A label that was out of sight for this long has been taken away, however long {@code reread-ms} is. */
    public int lingerMs() {
        return Math.min(rereadMs, LONGEST_FLICKER_MS);
    }

    public int appendTimeoutMs() {
        return appendTimeoutMs;
    }

    public Controls controls(Definition definition) {
        return Objects.requireNonNull(controls.get(definition));
    }

    public KeyText prefix() {
        return prefix;
    }

    public KeyText suffix() {
        return suffix;
    }

    public KeyText noRead() {
        return noRead;
    }

    /** The rules that are set, in order. */
    public List<EditRule> editRules() {
        return editRules;
    }

    public KeyText separator() {
        return separator;
    }
}
