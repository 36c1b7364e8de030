package org.scanwedge.engine.gs1;

import org.jspecify.annotations.Nullable;

/** The one table of GS1's application identifiers. Looking up does not allocate. */
public final class ApplicationIdentifiers {
    public static final ApplicationIdentifiers TABLE = new ApplicationIdentifiers();

    private final FieldFormat[] formats;

    private ApplicationIdentifiers() {
        String[] rows = Dictionary.ROWS.strip().split("\n", -1);
        formats = new FieldFormat[rows.length];
        for (int i = 0; i < rows.length; i++) {
            formats[i] = new FieldFormat(rows[i]);
        }
    }

    /** The format for exactly this identifier, if GS1 has assigned it. */
    public @Nullable FieldFormat find(String identifier) {
        FieldFormat format = at(identifier, 0);
        return format != null && format.identifierLength() == identifier.length() ? format : null;
    }

    /** The format for the assigned identifier that begins at this place in the data. */
    public @Nullable FieldFormat at(CharSequence data, int from) {
        for (FieldFormat format : formats) {
            if (format.agrees(data, from, format.identifierLength())) {
                return format;
            }
        }
        return null;
    }

    /**
     * The format for some identifier with the two digits at this place. Those two settle the identifier's length and any
     * predefined length, so that data with an identifier newer than this table can still be split.
     */
    public @Nullable FieldFormat familyAt(CharSequence data, int from) {
        for (FieldFormat format : formats) {
            if (format.agrees(data, from, 2)) {
                return format;
            }
        }
        return null;
    }
}
