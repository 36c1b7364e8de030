package org.scanwedge.engine.finding;

import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Formats;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;

/** Recognises a symbol whose elements are also the inside of a longer one. */
final class Lookalikes {
    /** A shorter row is made by chance too often. */
    private static final int LEAST_CHARACTERS = 4;

    /** Neighbours differ by less than one part in so many, which is under a module. */
    private static final int STEADY = 16;

    private Lookalikes() {}

    /**
     * Whether the elements between two outer edges are a row of equally wide characters of whole modules, in a format that
     * is on or off. Their four widths, taken for two, make a valid ITF now and then, just like one in a printer's dots.
     */
    static boolean isModular(long[] edges, int first, int last) {
        Alphabet tried = null;
        for (int index = 0; index < Formats.ALL.size(); index++) {
            Format format = Formats.ALL.get(index);
            Alphabet alphabet = format.alphabet();
            if (alphabet != tried && !alphabet.hasTwoWidths() && isRowInAnyPhase(format, edges, first, last)) {
                return true;
            }
            tried = alphabet;
        }
        return false;
    }

    /**
     * Whether the elements of a symbol with gaps are also a row of its own characters that begin elsewhere. A beam that
     * leaves such a row within a wide bar shows that symbol, with its outermost bar thinned.
     */
    static boolean isOutOfStep(Format format, long[] edges, int first, int last) {
        for (int skipped = 2; skipped < format.alphabet().elements(); skipped += 2) {
            if (isGappedRow(format, edges, first + skipped, last - 1, End.START)
                    || isGappedRow(format, edges, first + skipped, last - 1, End.STOP)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isGappedRow(Format format, long[] edges, int first, int last, End from) {
        int elements = format.alphabet().elements();
        for (int at = first; at + elements <= last; at += elements + 1) {
            if ((format.decode(edges, at, from) & Format.LENIENT) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The outermost bars do not count, as they may be cut. */
    private static boolean isRowInAnyPhase(Format format, long[] edges, int first, int last) {
        for (int skipped = 1; skipped <= format.alphabet().elements(); skipped++) {
            // Flipped, a character begins with a space.
            if (isRow(format, edges, first + skipped, last - 1, skipped % 2 == 0 ? End.START : End.STOP)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRow(Format format, long[] edges, int first, int last, End from) {
        Layout layout = format.layout();
        Alphabet alphabet = layout.alphabet();
        Guard middle = layout.middlePlace() < 0 ? Guard.NONE : layout.guardBefore(layout.middlePlace());
        int characters = 0;
        long previous = 0;
        int at = first;
        while (at + alphabet.elements() <= last) {
            long width = edges[at + alphabet.elements()] - edges[at];
            if ((characters == 0 || Math.abs(width - previous) * STEADY < previous)
                    && (format.decode(edges, at, from) & Format.LENIENT) == 0) {
                characters++;
                previous = width;
                at += alphabet.elements();
            } else if (middle.elements() > 0
                    && middle.fits(edges, at, from, previous / alphabet.modules(), Tracer.INNER_GUARD_TOLERANCE)) {
                at += middle.elements();
                middle = Guard.NONE;
            } else {
                return false;
            }
        }
        return characters >= LEAST_CHARACTERS;
    }
}
