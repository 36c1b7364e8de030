package org.scanwedge.recordings.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.recordings.capture.Capture.LevelSink;

/** A variable of a value change dump, as channels. A vector has one for each bit, and one for its number, as from an ADC. */
final class DumpVariable {
    private static final Pattern RANGE = Pattern.compile("(.*?) ?\\[(-?\\d{1,9}) ?: ?(-?\\d{1,9})]");

    /** A test bench may drive the other level once or twice, as at its reset. */
    private static final int ONE_SIDED = 8;

    private final String name;
    private final int width;
    private final int firstChannel;

    /** For each bit, from the right: how often it has been driven low, and high. */
    private final long[] lows;

    private final long[] highs;

    DumpVariable(String name, int width, int firstChannel) {
        this.name = name;
        this.width = width;
        this.firstChannel = firstChannel;
        lows = new long[width];
        highs = new long[width];
    }

    /** {@return how many channels a variable of this width has} */
    static int channels(int width) {
        return width == 1 ? 1 : width + 1;
    }

    List<String> names() {
        if (width == 1) {
            return List.of(name);
        }
        Matcher range = RANGE.matcher(name);
        boolean ranged = range.matches();
        String stem = ranged ? range.group(1) : name;
        int right = ranged ? Integer.parseInt(range.group(3)) : 0;
        int step = ranged && Integer.parseInt(range.group(2)) < right ? -1 : 1;
        List<String> names = new ArrayList<>();
        for (int bit = 0; bit < width; bit++) {
            names.add(stem + "[" + (right + step * bit) + "]");
        }
        names.add(stem + "[" + (right + step * (width - 1)) + ":" + right + "]");
        return names;
    }

    void playReal(double time, double level, LevelSink sink) {
        sink.level(firstChannel, time, level);
    }

    /** Takes the bits in a part of a word. Those left out on the left are 0, or like the first if that is no level. */
    void playBits(double time, String word, int from, int to, LevelSink sink) {
        char padding = from == to ? 'x' : "1hH".indexOf(word.charAt(from)) >= 0 ? '0' : word.charAt(from);
        double number = 0;
        for (int bit = width - 1; bit >= 0; bit--) {
            double level = level(bit, bit < to - from ? word.charAt(to - 1 - bit) : padding);
            sink.level(firstChannel + bit, time, level);
            number = 2 * number + level;
        }
        if (width > 1) {
            sink.level(firstChannel + width, time, number);
        }
    }

    /**
     * H and L are VHDL's weak levels. An open collector or drain floats, as z, to the level that it does not drive. Where that
     * is not known, as for x, the level before holds.
     */
    private double level(int bit, char state) {
        boolean low = state == '0' || state == 'L' || state == 'l';
        boolean high = state == '1' || state == 'H' || state == 'h';
        lows[bit] += low ? 1 : 0;
        highs[bit] += high ? 1 : 0;
        boolean oneSided = Math.max(lows[bit], highs[bit]) > ONE_SIDED * Math.min(lows[bit], highs[bit]);
        if ((state == 'z' || state == 'Z') && oneSided) {
            return lows[bit] > highs[bit] ? 1 : 0;
        }
        return high ? 1 : low ? 0 : Double.NaN;
    }
}
