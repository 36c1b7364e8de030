package org.scanwedge.recordings.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.recordings.text.Lines;
import org.scanwedge.recordings.text.PlainText;

/** A value change dump (.vcd, IEEE 1364 clause 18). Its variables make the channels. */
public final class ValueChangeDump implements Capture {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*\\$(date|version|timescale|comment|scope|var)\\b");
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9})([munpf]?)s");
    private static final int MAX_VECTORS = 1 << 16;
    private static final int MAX_DECLARATION_WORDS = 8;

    private final CaptureFile file;
    private final List<String> names = new ArrayList<>();
    private final Map<String, DumpVariable> variables = new HashMap<>();
    private final List<Vector> vectors = new ArrayList<>();
    private boolean leftOut;
    private double secondsPerTick;

    private record Vector(String code, String name, int width) {}

    public ValueChangeDump(CaptureFile file) throws IOException {
        this.file = file;
        try (InputStream in = file.open(share -> {})) {
            Words words = new Words(in);
            for (String word = words.next(); !word.equals("$enddefinitions"); word = words.next()) {
                if (word.isEmpty()) {
                    throw file.refuse("the dump ends before $enddefinitions");
                } else if (word.equals("$var")) {
                    declare(words.untilEnd(), words.lines);
                } else if (word.equals("$timescale")) {
                    setTimescale(String.join("", words.untilEnd()), words.lines);
                } else if (word.startsWith("$")) {
                    words.untilEnd();
                }
            }
        }
        // A simulator dumps many wide registers, so vectors get only the room that is left, the narrowest first.
        vectors.sort(Comparator.comparingInt(Vector::width));
        for (Vector vector : vectors) {
            leftOut |= !add(vector.code, vector.name, vector.width);
        }
    }

    /** {@return whether a dump can begin with this line} */
    public static boolean beginsWith(String line) {
        return FIRST_LINE.matcher(line).lookingAt();
    }

    /** The words are the type, the size, the identifier code and the name. */
    private void declare(List<String> words, Lines line) throws IOException {
        if (words.size() < 4) {
            throw line.refuse("$var needs a type, a size, a code and a name");
        }
        String name = String.join(" ", words.subList(3, words.size()));
        if (words.get(1).equals("1") || words.get(0).equals("real")) {
            if (!add(words.get(2), name, 1)) {
                throw line.refuse("more than " + MAX_CHANNELS + " signals");
            }
        } else if (words.get(1).matches("[1-9]\\d{0,8}") && !words.get(0).equals("parameter")) {
            if (vectors.size() < MAX_VECTORS) {
                vectors.add(new Vector(words.get(2), name, Integer.parseInt(words.get(1))));
            }
        }
    }

    /** {@return whether there was room} */
    private boolean add(String code, String name, int width) {
        if (variables.containsKey(code)) {
            return true;
        }
        if (names.size() + DumpVariable.channels(width) > MAX_CHANNELS) {
            return false;
        }
        DumpVariable variable = new DumpVariable(name, width, names.size());
        variables.put(code, variable);
        names.addAll(variable.names());
        return true;
    }

    private void setTimescale(String text, Lines line) throws IOException {
        Matcher scale = TIMESCALE.matcher(text);
        if (!scale.matches()) {
            throw line.refuse("$timescale must be a number and a unit, such as 10 ns");
        }
        secondsPerTick = Integer.parseInt(scale.group(1)) / Math.pow(1000, " munpf".indexOf(scale.group(2)));
    }

    @Override
    public List<String> channels() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public boolean isTimed() {
        return secondsPerTick > 0;
    }

    @Override
    public double play(LevelSink sink, DoubleConsumer progress) throws IOException {
        try (InputStream in = file.open(progress)) {
            Words words = new Words(in);
            String word = words.next();
            while (!word.isEmpty() && !word.equals("$enddefinitions")) {
                word = words.next();
            }
            double time = 0;
            for (; !word.isEmpty(); word = words.next()) {
                switch (word.charAt(0)) {
                    case '#' -> time = advance(time, word, words);
                    case 'b', 'B' -> playBits(words.next(), time, word, 1, word.length(), sink);
                    case 'r', 'R' -> playReal(words.next(), time, number(word, words.lines), sink);
                    case 's', 'S' -> words.next(); // A string, as GTKWave allows.
                    case '$' -> skipComment(word, words);
                    default -> playBits(word.substring(1), time, word, 0, 1, sink);
                }
            }
            return time;
        }
    }

    private double advance(double time, String word, Words words) throws IOException {
        double later = number(word, words.lines) * (isTimed() ? secondsPerTick : 1);
        if (later >= time) {
            return later;
        }
        IOException backwards = words.lines.refuse("the time goes backwards");
        if (words.next().isEmpty()) {
            return time; // The dump was cut off within its last time.
        }
        throw backwards;
    }

    private static double number(String word, Lines line) throws IOException {
        try {
            return word.length() == 1 ? 0 : Double.parseDouble(word.substring(1));
        } catch (NumberFormatException e) {
            throw line.refuse("a number must follow " + word.charAt(0));
        }
    }

    /** The other keywords, such as $dumpvars, only bracket changes. */
    private static void skipComment(String keyword, Words words) throws IOException {
        if (keyword.equals("$comment")) {
            words.untilEnd();
        }
    }

    private void playBits(String code, double time, String word, int from, int to, LevelSink sink) {
        DumpVariable variable = variables.get(code);
        if (variable != null) {
            variable.playBits(time, word, from, to, sink);
        }
    }

    private void playReal(String code, double time, double level, LevelSink sink) {
        DumpVariable variable = variables.get(code);
        if (variable != null) {
            variable.playReal(time, level, sink);
        }
    }

    @Override
    public Optional<Flaw> flaw() {
        return leftOut
                ? Optional.of(new Flaw(
                        "only " + MAX_CHANNELS + " bits are looked at, and the widest vectors were left out",
                        "dump fewer signals"))
                : Optional.empty();
    }

    private final class Words {
        private final Lines lines;
        private StringTokenizer line = new StringTokenizer("");

        Words(InputStream in) throws IOException {
            lines = new Lines(file.name(), new PlainText(in));
        }

        /** {@return the next word, which is empty at the end} */
        String next() throws IOException {
            while (!line.hasMoreTokens()) {
                if (!lines.next()) {
                    return "";
                }
                line = new StringTokenizer(lines.text());
            }
            return line.nextToken();
        }

        /** Goes past the next $end, and returns the first words before it. */
        List<String> untilEnd() throws IOException {
            List<String> words = new ArrayList<>();
            for (String word = next(); !word.isEmpty() && !word.equals("$end"); word = next()) {
                if (words.size() < MAX_DECLARATION_WORDS) {
                    words.add(word);
                }
            }
            return words;
        }
    }
}
