package org.scanwedge.recordings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The samples of a beam that goes to and fro over a Code 39 label, which one scan alone does not send. */
final class Sweeps {
    static final String DATA = "PART-7";
    static final int COUNT = 4;
    static final int MARGIN = 15;

    private final List<Integer> bars = new ArrayList<>();

    Sweeps(int samplesPerModule) {
        this(DATA, samplesPerModule);
    }

    Sweeps(String data, int samplesPerModule) {
        List<Integer> sweep = new ArrayList<>(Collections.nCopies(MARGIN * samplesPerModule, 0));
        double[] widths = Code39Widths.of(data);
        for (int i = 0; i < widths.length; i++) {
            sweep.addAll(Collections.nCopies((int) Math.round(widths[i] * samplesPerModule), 1 - i % 2));
        }
        sweep.addAll(Collections.nCopies(MARGIN * samplesPerModule, 0));
        for (int i = 0; i < COUNT; i++) {
            bars.addAll(sweep);
            Collections.reverse(sweep);
        }
    }

    int length() {
        return bars.size();
    }

    /** 1 on a bar. */
    int bar(int sample) {
        return bars.get(Math.max(0, Math.min(sample, length() - 1)));
    }

    /** Toggles at each reversal. */
    int sense(int sample) {
        return sample * COUNT / length() % 2;
    }

    boolean changesAt(int sample) {
        return sample == 0
                || sample == length() - 1
                || bar(sample) != bar(sample - 1)
                || sense(sample) != sense(sample - 1);
    }

    String everySample(IntFunction<String> row) {
        return IntStream.range(0, length()).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    String everyChange(IntFunction<String> row) {
        return IntStream.range(0, length())
                .filter(this::changesAt)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
