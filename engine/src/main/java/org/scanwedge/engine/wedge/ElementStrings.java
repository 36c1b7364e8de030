package org.scanwedge.engine.wedge;

import java.util.function.BiConsumer;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;
import org.scanwedge.engine.gs1.FieldFormat;
import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.settings.Piece;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.engine.text.Text;

/** GS1 data, split into its element strings: each is an application identifier and a field. Mutable and reused. */
final class ElementStrings {
    /** Two digits of identifier and a field of one character. */
    private static final int SHORTEST = 3;

    private static final int LONGEST_IDENTIFIER = 4;

    private final ApplicationIdentifiers table = ApplicationIdentifiers.TABLE;
    private final int[] starts;
    private final int[] fieldStarts;
    private final int[] ends;
    private final Text joined;
    private final Text shownIdentifier = new Text(LONGEST_IDENTIFIER);
    private final Text shownField;
    private CharSequence data = "";
    private int count;

    ElementStrings(int mostData) {
        starts = new int[mostData / SHORTEST];
        fieldStarts = new int[starts.length];
        ends = new int[starts.length];
        joined = new Text(mostData + 2 * starts.length);
        shownField = new Text(mostData);
    }

    /** Borrows the data, and returns whether all of it is element strings. */
    boolean split(CharSequence gs1Data) {
        data = gs1Data;
        count = 0;
        int at = 0;
        while (at < data.length()) {
            if (data.charAt(at) == Gs1.GS) {
                at++; // Labels in use have separators that are needless, or doubled.
            } else if (take(at)) {
                at = ends[count - 1];
            } else {
                return false;
            }
        }
        return count > 0;
    }

    private boolean take(int start) {
        FieldFormat family = table.familyAt(data, start);
        if (family == null) {
            return false;
        }
        int field = start + family.identifierLength();
        boolean predefined = family.predefinedLength() > 0;
        int end = predefined ? field + family.predefinedLength() : separatorFrom(field);
        if (end == field || !areDigits(start, predefined ? end : field)) {
            return false;
        }
        // With no separator to end the field, its check digit is the only sign that it was cut in the right place.
        if (predefined && hasCheckDigit(start) && data.charAt(end - 1) != Modulo10.of(data, field, end - 1)) {
            return false;
        }
        starts[count] = start;
        fieldStarts[count] = field;
        ends[count++] = end;
        return true;
    }

    private boolean hasCheckDigit(int start) {
        FieldFormat format = table.at(data, start);
        return format != null && format.components().get(0).checks().contains("csum");
    }

    private int separatorFrom(int from) {
        int at = from;
        while (at < data.length() && data.charAt(at) != Gs1.GS) {
            at++;
        }
        return at;
    }

    private boolean areDigits(int from, int to) {
        for (int i = from; i < to; i++) {
            if (i >= data.length() || data.charAt(i) < '0' || data.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** The number of the first element string with this identifier, or -1. */
    int find(CharSequence identifier) {
        for (int i = 0; i < count; i++) {
            if (begins(starts[i], identifier)) {
                return i;
            }
        }
        return -1;
    }

    /** No identifier begins another, and all with the same first two digits are as long. */
    private boolean begins(int start, CharSequence identifier) {
        for (int i = 0; i < identifier.length(); i++) {
            if (identifier.charAt(i) != Piece.Field.ANY_DIGIT && data.charAt(start + i) != identifier.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Lends an element's field. */
    CharSequence field(int element) {
        return shownField.clear().add(data, fieldStarts[element], ends[element]);
    }

    /** Lends an element's identifier. */
    CharSequence identifier(int element) {
        return shownIdentifier.clear().add(data, starts[element], fieldStarts[element]);
    }

    /** The number of the first element string whose field is longer than its identifier allows, or -1. */
    int findOverlong() {
        for (int i = 0; i < count; i++) {
            FieldFormat format = table.at(data, starts[i]);
            if (format != null && ends[i] - fieldStarts[i] > format.greatestLength()) {
                return i;
            }
        }
        return -1;
    }

    /** Lends each identifier and its field, but none that repeats an identifier. */
    void forEach(BiConsumer<CharSequence, CharSequence> action) {
        for (int i = 0; i < count; i++) {
            if (find(identifier(i)) == i) {
                action.accept(identifier(i), field(i));
            }
        }
    }

    /** The data as (01)...(10)... */
    CharSequence bracketed() {
        joined.clear();
        for (int i = 0; i < count; i++) {
            joined.add('(').add(identifier(i)).add(')').add(field(i));
        }
        return joined;
    }

    /** The fields alone, with GS between each two. */
    CharSequence values() {
        joined.clear().add(field(0));
        for (int i = 1; i < count; i++) {
            joined.add(Gs1.GS).add(field(i));
        }
        return joined;
    }
}
