package org.scanwedge.engine.events;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.confirming.Rule;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.symbology.Codewords;

/** Something that a decoder saw or decided. Immutable, and told after the fact, so that it cannot change a result. */
public sealed interface Event {
    /** Implemented by a decoder's listener that wants to hear events. With no such listener, none is made. */
    interface Listener {
        void onEvent(Event event);
    }

    /**
     * A reader made out a symbol or a part of one, in the edges that come next or in the line's grey levels.
     *
     * @param decodes whether that line yields it alone
     * @param objection why it was not confirmed, if it was judged
     */
    record Sighted(
            Snapshot reading, boolean decodes, @Nullable Objection objection) implements Event {}

    /**
     * The first rule that a symbol did not meet.
     *
     * @param lines how many lines spoke for it, if the rule counts them
     * @param needed how many the rule asked for; 0 if it does not count lines
     */
    record Objection(Rule rule, int lines, int needed) {}

    /**
     * A line was laid in a frame. What follows is of that line, until the next. Its first sample was taken at x and y, in
     * pixels, and each of the others a step further on.
     */
    record Laid(List<Integer> samples, double x, double y, double stepX, double stepY) implements Event {}

    /** A label of a picture has its turn. Its corners are x and y in turn, clockwise from the top of its start. */
    record Located(Codewords symbol, List<Integer> corners) implements Event {}

    /** The readers are done with these edges, in counts from the line's beginning. Samples may be digitised several times. */
    record Edges(List<Long> positions) implements Event {}

    /** A symbol has met every rule. The settings may still refuse it, and it may wait for a neighbour. */
    record Confirmed(Codewords symbol) implements Event {}

    /** A symbol became a part of the message under way, which is next held, dropped or sent. */
    record Added(Codewords symbol) implements Event {}

    /** The message under way was dropped. The cause is for users. */
    record Dropped(String cause) implements Event {}

    /** A programming label was obeyed, and assigned these keys. */
    record Obeyed(Codewords symbol, Set<String> keys) implements Event {}

    /** A programming label was not obeyed. The cause is for users. */
    record Disobeyed(Codewords symbol, String cause) implements Event {}
}
