package org.scanwedge.hal.text;

import java.io.PrintStream;
import java.util.function.LongSupplier;

/** A line on the terminal that shows how far long work has come. Short work, and a redirected stream, get none. */
public final class Progress implements AutoCloseable {
    private static final long FIRST_AFTER_NS = 1_000_000_000;
    private static final long REDRAW_AFTER_NS = 200_000_000;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream out;
    private final boolean enabled;
    private final LongSupplier clockNs;
    private final String task;
    private final long total;
    private final StringBuilder line = new StringBuilder(80);
    private long dueNs;
    private boolean shown;

    Progress(PrintStream out, boolean enabled, LongSupplier clockNs, String task, long total) {
        this.out = out;
        this.enabled = enabled;
        this.clockNs = clockNs;
        this.task = task;
        this.total = total;
        this.dueNs = clockNs.getAsLong() + FIRST_AFTER_NS;
    }

    /** Starts a task, named in ASCII, of so many steps; of 0 if their number is not known, which shows nothing. */
    public static Progress onStandardError(String task, long total) {
        return new Progress(System.err, total > 0 && Terminal.isStandardError(), System::nanoTime, task, total);
    }

    /** Tells how many steps are done. Does not allocate. */
    public void update(long done) {
        if (!enabled || clockNs.getAsLong() - dueNs < 0) {
            return;
        }
        dueNs = clockNs.getAsLong() + REDRAW_AFTER_NS;
        line.setLength(0);
        line.append(ERASE_LINE)
                .append(task)
                .append(' ')
                .append(Math.min(100, 100 * done / total))
                .append('%');
        write(line);
        shown = true;
    }

    /** Makes room for other output. A later update draws the line again. */
    public void erase() {
        if (shown) {
            write(ERASE_LINE);
            shown = false;
        }
    }

    @Override
    public void close() {
        erase();
    }

    private void write(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            out.write(text.charAt(i));
        }
        out.flush();
    }
}
