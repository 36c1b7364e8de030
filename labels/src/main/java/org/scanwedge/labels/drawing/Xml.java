package org.scanwedge.labels.drawing;

import java.util.regex.Pattern;

/** Keeps text from being taken for markup in SVG and HTML. */
public final class Xml {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private Xml() {}

    /** Makes one line of text safe between tags. What XML cannot hold becomes the replacement character. */
    public static String escape(String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return UNWRITABLE.matcher(escaped).replaceAll("\uFFFD");
    }
}
