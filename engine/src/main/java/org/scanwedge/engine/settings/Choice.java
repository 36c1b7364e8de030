package org.scanwedge.engine.settings;

/** A value of a setting that the programming manual prints a barcode for. */
public record Choice(String value, String title, String explanation) {
    public static Choice on(String explanation) {
        return new Choice("true", "On", explanation);
    }

    public static Choice off(String explanation) {
        return new Choice("false", "Off", explanation);
    }
}
