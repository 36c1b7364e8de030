package org.scanwedge.view.watch;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.monitor.Internals;
import org.scanwedge.hal.scanner.ScannerEvents;
import org.scanwedge.view.history.History;
import org.scanwedge.view.history.Tap;

/** Follows one scanner. It has a {@link Watch} while browsers keep asking, and otherwise only notes the scanner's state. */
public final class Observer implements ScannerEvents {
    /** A browser that has not asked for so long has gone. */
    private static final int GONE_MS = 3000;

    /** Leaves room within 64 MB for a recording's headers. */
    private static final int FRAME_BYTES = 63_700_000;

    /** Two seconds of a million values a second, which no serial line carries. */
    private static final int LINE_BYTES = 8_000_000;

    private static final int MOST_READS = 50;

    private final Internals scanner;
    private final Consumer<CharSequence> log;
    private final Tap tap = new Tap();
    private final Recent<Read> reads = new Recent<>(MOST_READS);
    private volatile @Nullable Watch watch;
    private volatile boolean connected;
    private volatile long settingsChanges;
    private long askedMs;

    private Observer(Internals scanner, Consumer<CharSequence> log) {
        this.scanner = scanner;
        this.log = log;
    }

    public static Observer of(Internals scanner, Consumer<CharSequence> log) {
        Observer observer = new Observer(scanner, log);
        scanner.core().tell(observer);
        scanner.core().showScans(observer.tap);
        return observer;
    }

    /** For each request of a browser that looks on. */
    public synchronized Watch watch() {
        askedMs = Watch.nowMs();
        Watch current = watch;
        if (current == null) {
            long spare = Runtime.getRuntime().maxMemory() / 3;
            History history = new History((int) Math.min(scanner.isCamera() ? FRAME_BYTES : LINE_BYTES, spare));
            current = new Watch(history, scanner.core()::settings, reads::add, log);
            watch = current;
            tap.fill(history);
            current.start(this::endIfGone);
        }
        return current;
    }

    /** {@return null if no browser is connected} */
    public @Nullable Watch current() {
        return watch;
    }

    private synchronized void endIfGone() {
        if (Watch.nowMs() - askedMs > GONE_MS) {
            end();
        }
    }

    public synchronized void end() {
        Watch current = watch;
        if (current != null) {
            tap.fill(null);
            watch = null;
            current.end();
        }
    }

    public Recent<Read> reads() {
        return reads;
    }

    /** Whether the source's device is open. */
    public boolean isConnected() {
        return connected;
    }

    public long settingsChanges() {
        return settingsChanges;
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        Watch current = watch;
        if (current != null) {
            current.noteSent(message);
            reads.add(Read.of(message));
        }
    }

    @Override
    public void onSignal(Signal signal) {
        if (signal == Signal.HELD) {
            note(Read.Outcome.UNSENT, "Held, for the next part of its message or for an output's host.");
        }
    }

    @Override
    public void onWarning(CharSequence warning) {
        note(Read.Outcome.UNSENT, warning);
    }

    @Override
    public void onProgrammed(Settings settings) {
        note(Read.Outcome.OBEYED, "A programming label was obeyed; the log says what it changed.");
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the decoding thread writes it.
    public void onSettings(Settings settings) {
        settingsChanges++;
    }

    @Override
    public void onConnection(boolean open) {
        connected = open;
    }

    private void note(Read.Outcome outcome, CharSequence reason) {
        if (watch != null) {
            reads.add(Read.of(outcome, reason.toString()));
        }
    }
}
