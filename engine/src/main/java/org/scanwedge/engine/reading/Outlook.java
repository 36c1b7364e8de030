package org.scanwedge.engine.reading;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.symbology.Symbol;

/** What the later stages know, by which the earlier ones skip a label that was sent and pursue one that was not. Read-only. */
public interface Outlook {
    /** A confirmed symbol that is in view. */
    interface Label {
        Symbol symbol();

        /** The {@link org.scanwedge.engine.scan.Line#id id} of the last line that showed it whole. */
        long wholeLine();

        /** Whether it has been seen all along until now, so that what is like it is not the next label. */
        boolean hasStayed();
    }

    /** The label that was seen last but so many, among the few that are worth comparing with. */
    @Nullable
    Label nearby(int index);

    /** The label that a whole symbol is, to the character. */
    @Nullable
    Label find(Symbol whole);

    /** A label of which what a line showed may be a part or a poor view. */
    @Nullable
    Label explaining(Symbol seen);

    /** A label that has most of a whole symbol's characters. */
    @Nullable
    Label resembling(Symbol whole);

    /** Whether any label is partly known, so that a fragment with no guard may find its place. */
    boolean isStitching();

    /** Whether something that was read from grey levels awaits more lines. */
    boolean awaitsGreyLevels();

    /** The next label that is partly known, and that the line has not added to yet; the first after null. */
    @Nullable
    Landmarks nextPursued(@Nullable Landmarks after);
}
