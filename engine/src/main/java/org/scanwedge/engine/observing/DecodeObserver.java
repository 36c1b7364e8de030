package org.scanwedge.engine.observing;

import java.util.Set;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.consensus.Evidence;
import org.scanwedge.engine.consensus.Rule;
import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.finding.Scan;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.message.Drop;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Hears why a decoder does what it does. A decoder attaches its {@link DecodeListener} if that implements this too. Every
 * argument is borrowed for the call.
 */
public interface DecodeObserver {
    /** Stands in where there is no observer. */
    DecodeObserver NONE = new DecodeObserver() {};

    static DecodeObserver of(DecodeListener listener) {
        return listener instanceof DecodeObserver observer ? observer : NONE;
    }

    /** Tells, once, where the decoder keeps the edges of the scan at hand. This alone may be kept. */
    default void onAttach(Scan scan) {}

    /** The finder found a symbol or a part, and the decoder is done with it, so it may be weighed and trimmed. */
    default void onTrace(Trace trace) {}

    /** The decoder is done with the edges in which the last traces lay. A line of samples may be digitised several times. */
    default void onEdges() {}

    /** A symbol fits the grey levels of a line, though it may fail its check or be in doubt. */
    default void onBlurred(BlurredReading reading) {}

    /** A symbol, as one scan or several spell it, is not confirmed yet, and this is the first rule that it does not meet. */
    default void onUnmet(Rule rule, Symbol symbol, Evidence evidence) {}

    /** A symbol has met every rule. The settings may still refuse it, and it may wait for a neighbour. */
    default void onConfirmed(Symbol symbol) {}

    /** A symbol became a part of the message under way, which is next held, dropped or sent. */
    default void onPart(Symbol symbol) {}

    /** The message under way was dropped. */
    default void onDropped(Drop cause) {}

    /** A programming label was obeyed, and assigned these keys. */
    default void onObeyed(Symbol symbol, Set<String> keys) {}

    /** A programming label was not obeyed. The cause is for users. */
    default void onDisobeyed(Symbol symbol, String cause) {}
}
