package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a symbol's standard wants it printed. Places are in modules from the beginning of the first bar.
 *
 * @param height of the bars, in modules, if the standard sets one
 * @param guards where the bars reach further down than the others
 * @param addOn where the bars begin lower than the others, to make room for digits
 * @param digits the readable characters, if each has a place of its own; else the label's text is centred below
 */
public record Face(QuietZones quietZones, OptionalDouble height, List<Span> guards, Span addOn, List<Digit> digits) {
    static final Face PLAIN = new Face(QuietZones.USUAL, OptionalDouble.empty(), List.of(), Span.NONE, List.of());

    /** A stretch of the symbol. */
    public record Span(double from, double to) {
        static final Span NONE = new Span(0, 0);

        public boolean contains(double place) {
            return place >= from && place < to;
        }
    }

    /** Where a digit stands. */
    public enum Place {
        BELOW,
        /** Below too, but in a quiet zone and in a smaller size. */
        BESIDE,
        ABOVE
    }

    /** A readable digit. */
    public record Digit(char digit, double centre, Place place) {}
}
