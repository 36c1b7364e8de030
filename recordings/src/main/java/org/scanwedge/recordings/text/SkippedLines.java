package org.scanwedge.recordings.text;

import java.util.function.Consumer;

/** Counts the lines of other matter that instruments and boards print among their numbers, for one warning. */
public final class SkippedLines {
    private long count;
    private long first;

    public void add(long line) {
        first = count++ == 0 ? line : first;
    }

    public void report(String name, Consumer<String> warnings) {
        if (count > 0) {
            String more = count > 1 ? ", and " + (count - 1) + " more" : "";
            warnings.accept(name + ":" + first + ": skipped a line that is not numbers" + more);
        }
    }
}
