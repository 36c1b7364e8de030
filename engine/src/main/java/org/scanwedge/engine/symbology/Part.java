package org.scanwedge.engine.symbology;

/** One part of a {@link Layout}. */
public sealed interface Part {
    /** Elements that are no character. */
    final class Guard implements Part {
        public static final Guard NONE = new Guard("");

        private final int elements;
        private final int[] excess;

        /** Takes a digit for each element, in reading order: 1 for narrow, and 1 more for each step of excess. */
        public Guard(String widths) {
            elements = widths.length();
            excess = new int[elements];
            for (int element = 0; element < elements; element++) {
                excess[element] = widths.charAt(element) - '1';
            }
        }

        public int elements() {
            return elements;
        }

        /** The excess of an element, numbered as a beam that came in at the given end of the symbol meets them. */
        public int excess(int element, End from) {
            return excess[from == End.START ? element : elements - 1 - element];
        }

        /**
         * Whether each two neighbouring elements from edge {@code at}, which ink spread leaves alone, have their width.
         * This suits symbologies of whole modules.
         */
        public boolean fits(long[] edges, int at, End from, double module, double tolerance) {
            for (int element = 0; element + 1 < elements(); element++) {
                int nominal = 2 + excess(element, from) + excess(element + 1, from);
                if (Math.abs((edges[at + element + 2] - edges[at + element]) - nominal * module) > tolerance * module) {
                    return false;
                }
            }
            return true;
        }
    }

    /** From {@code least} to {@code most} characters, whose values are from {@code lowest} to {@code highest}. */
    record Run(int least, int most, int lowest, int highest) implements Part {
        public static Run of(int characters, int lowest, int highest) {
            return new Run(characters, characters, lowest, highest);
        }

        public static Run atLeast(int characters, int lowest, int highest) {
            return new Run(characters, Symbol.MAX_LENGTH, lowest, highest);
        }

        public boolean allows(int value) {
            return value >= lowest && value <= highest;
        }
    }
}
