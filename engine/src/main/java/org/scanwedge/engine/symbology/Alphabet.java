package org.scanwedge.engine.symbology;

import java.util.Arrays;

/**
 * The patterns of a symbology's characters. Each element is narrow plus a whole number of steps, its excess. A step is a
 * module, or in a symbology of two widths, wide less narrow. Immutable.
 */
public final class Alphabet {
    public static final int MAX_ELEMENTS = 10;

    /** The wide-to-narrow ratio for which {@link #modules} and {@link #size} are given. */
    public static final double USUAL_RATIO = 2.5;

    /** A quiet zone under so many X may be a space within a symbol of whole modules, whose widest is 4X. */
    public static final double INNER_SPACE = 4.5;

    private final int elements;
    private final boolean twoWidths;
    private final byte[] excess;
    private final byte[] steps;
    private final byte[] twins;
    private final float[] sizes;
    private final double modules;
    private final boolean hasTwins;
    private final boolean even;

    private Alphabet(int[][] patterns, boolean twoWidths) {
        this.twoWidths = twoWidths;
        elements = patterns[0].length;
        excess = new byte[patterns.length * MAX_ELEMENTS];
        steps = new byte[patterns.length];
        twins = new byte[patterns.length];
        sizes = new float[patterns.length];
        int allSteps = 0;
        boolean anyTwin = false;
        for (int value = 0; value < patterns.length; value++) {
            for (int element = 0; element < elements; element++) {
                excess[value * MAX_ELEMENTS + element] = (byte) patterns[value][element];
                steps[value] += (byte) patterns[value][element];
            }
            allSteps += steps[value];
            twins[value] = (byte) twinIn(patterns, value);
            anyTwin |= twins[value] != value;
        }
        hasTwins = anyTwin;
        modules = elements + usualStep() * allSteps / patterns.length;
        boolean allEqual = true;
        for (int value = 0; value < patterns.length; value++) {
            sizes[value] = (float) ((elements + usualStep() * steps[value]) / modules);
            allEqual &= steps[value] == steps[0];
        }
        even = allEqual;
    }

    /** Takes each character's widths in modules, in order of value, with one space or line end after each. */
    public static Alphabet ofModules(String widths) {
        return new Alphabet(parse(widths, '1'), false);
    }

    /** Takes each character's elements in the same way, 1 for wide and 0 for narrow. */
    public static Alphabet ofTwoWidths(String wide) {
        return new Alphabet(parse(wide, '0'), true);
    }

    private static int[][] parse(String table, char narrow) {
        int elements = table.indexOf(' ');
        int[][] patterns = new int[table.length() / (elements + 1)][elements];
        for (int value = 0; value < patterns.length; value++) {
            for (int element = 0; element < elements; element++) {
                patterns[value][element] = table.charAt(value * (elements + 1) + element) - narrow;
            }
        }
        return patterns;
    }

    private static int twinIn(int[][] patterns, int value) {
        int[] inked = new int[patterns[value].length];
        for (int ink = -1; ink <= 1; ink += 2) {
            boolean possible = true;
            for (int element = 0; element < inked.length; element++) {
                inked[element] = patterns[value][element] + (element % 2 == 0 ? ink : -ink);
                possible &= inked[element] >= 0;
            }
            for (int other = 0; possible && other < patterns.length; other++) {
                if (Arrays.equals(inked, patterns[other])) {
                    return other;
                }
            }
        }
        return value;
    }

    /** The number of characters. */
    public int values() {
        return steps.length;
    }

    /** The bars and spaces in a character. */
    public int elements() {
        return elements;
    }

    /** Whether elements are wide or narrow, at a ratio that the printer chooses, and not whole modules. */
    public boolean hasTwoWidths() {
        return twoWidths;
    }

    /** A step at the usual ratio, in X. */
    public double usualStep() {
        return twoWidths ? USUAL_RATIO - 1 : 1;
    }

    /** The mean width of a character, in X. */
    public double modules() {
        return modules;
    }

    /** Whether all characters are equally wide. */
    public boolean isEven() {
        return even;
    }

    /** A character's width over the mean; 1 for {@link Format#UNKNOWN}. */
    public float size(int value) {
        return even || value == Format.UNKNOWN ? 1 : sizes[value];
    }

    /** The total excess of a character. */
    public int steps(int value) {
        return steps[value];
    }

    public int excess(int value, int element) {
        return excess[value * MAX_ELEMENTS + element];
    }

    /** The same, with the elements numbered as a beam that came in at the given end meets them. */
    public int excess(int value, int element, End from) {
        return excess(value, from == End.START ? element : elements - 1 - element);
    }

    /** The character that a module of ink spread makes of this one, as 7 of 1 in EAN; the same value if there is none. */
    public int twin(int value) {
        return twins[value];
    }

    /** Whether nearly any elements make a character, and ink alone can make one of another, as with EAN's digits. */
    public boolean isDense() {
        return hasTwins;
    }
}
