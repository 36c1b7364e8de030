package org.scanwedge.engine.reading;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/**
 * What one line shows of a symbol, whether by its edges or by its grey levels: characters with confidences, guards and a
 * place. Borrowed from its reader until that reads on.
 */
public interface Reading {
    /** How well it was printed and seen. */
    enum Quality {
        /** Elements are so thin that some may have vanished unnoticed. */
        FAINT,
        FAIR,
        /** Within about the standard's tolerance, as it stands. */
        FLAWLESS
    }

    /** How far a guard can be taken for the symbol's end, and not for a place where the line left the label. */
    enum Trust {
        /** Something lies beyond it, so that it speaks against the lines that show a guard there. */
        CONTRADICTED,
        /** Further off its pattern than one flaw of a printer explains. */
        MANGLED,
        /** Off by one flaw, which will do where the reference algorithm reads the symbol. */
        FLAWED,
        SOUND
    }

    /** The characters that fit best. Their symbol says which guards the reading has. */
    Characters characters();

    default Symbol symbol() {
        return characters().symbol();
    }

    /** The whole, valid symbol that this line yields alone, if there is a likely one. */
    @Nullable
    Symbol spelled();

    /** Whether the reference algorithm decoded a whole, valid symbol, unmended and with its quiet zones. */
    default boolean isByReference() {
        return false;
    }

    /** Whether it has a check, and fits so closely and surely that chance cannot have made it. */
    default boolean isConclusive() {
        return false;
    }

    /** Whether its bars are surely its own, though a symbology without a check may be fitted to them too. */
    default boolean claimsItsBars() {
        return false;
    }

    /** Whether a speck was taken out. */
    default boolean isMended() {
        return false;
    }

    /** Whether the check was spent on choosing its {@link #characters}. */
    default boolean isCorrected() {
        return false;
    }

    Quality quality();

    /** Of a guard that it has. */
    Trust trust(End end);

    /** Whether it shows the guard in the middle of the symbol, even if no character beyond that. */
    default boolean reachesMiddle() {
        return false;
    }

    /** Whether the line ran from stop to start. */
    boolean isReversed();

    /** Where in the line a character begins, in counts. */
    long position(int index);

    long width(int index);

    /** Of its outermost edges. */
    Place place();

    /** Whether the line crossed all that the reading holds, or one row of it, from side to side. */
    default boolean spansLabel() {
        return true;
    }

    /** A copy that can be kept, to be shown to people. This allocates. */
    Snapshot snapshot();
}
