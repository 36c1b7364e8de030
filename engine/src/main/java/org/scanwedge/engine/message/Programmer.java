package org.scanwedge.engine.message;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.events.Events;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.text.Text;

/** Obeys programming labels, and limits how fast PINs can be tried. */
public final class Programmer {
    /** After so many wrong PINs in a row, only one is taken in each wait. */
    private static final int FREE_TRIES = 5;

    private static final int WAIT_MS = 60_000;

    /** Implemented by a decoder's listener that changes settings for others, so that they and labels share one limit on tries. */
    public interface LockSharer {
        /** Called once. The check is for the decoder's thread, and throws as {@link Programmer#admit} does. */
        void takeLock(Consumer<String> pinCheck);
    }

    private final Line line;
    private final DecodeListener listener;
    private final Events events;
    private final Consumer<Settings> reprogram;
    private Settings settings;
    private int wrongPins;
    private long wrongMs;

    /** {@code reprogram} puts new settings in force, before the listener hears of them. */
    public Programmer(
            Line line, Settings settings, Consumer<Settings> reprogram, DecodeListener listener, Events events) {
        this.line = line;
        this.settings = settings;
        this.reprogram = reprogram;
        this.listener = listener;
        this.events = events;
        if (listener instanceof LockSharer sharer) {
            sharer.takeLock(this::admit);
        }
    }

    public void configure(Settings changed) {
        settings = changed;
    }

    void reset() {
        wrongPins = 0;
    }

    void obey(Symbol label, String commands) {
        Set<String> keys = new LinkedHashSet<>();
        Settings changed;
        try {
            changed = countingTries(() -> Programming.apply(commands, settings, keys));
        } catch (IllegalArgumentException e) {
            refuse(label, String.valueOf(e.getMessage()));
            return;
        }
        reprogram.accept(changed);
        events.obeyed(label, keys);
        listener.onProgrammed(changed, Collections.unmodifiableSet(keys));
        listener.onSignal(Signal.PROGRAMMED);
    }

    /**
     * Checks that the settings may be changed by one who gives this PIN, which is empty for none.
     *
     * @throws IllegalArgumentException if not; its message is for users
     */
    private void admit(String pin) {
        if (!Boolean.parseBoolean(settings.get(General.PROGRAMMING.key()))) {
            throw new IllegalArgumentException("programming is off, so nothing can be changed");
        }
        if (pin.isEmpty() && Programming.isLocked(settings)) {
            throw new IllegalArgumentException("programming is locked; give the PIN first");
        }
        countingTries(() -> Programming.unlock(pin, settings));
    }

    private Settings countingTries(Supplier<Settings> change) {
        long leftMs = wrongPins < FREE_TRIES ? 0 : wrongMs + WAIT_MS - line.timeMs();
        if (leftMs > 0 && Programming.isLocked(settings)) {
            throw new IllegalArgumentException("too many wrong PINs; wait " + (leftMs + 999) / 1000 + " s");
        }
        try {
            Settings changed = change.get();
            wrongPins = 0;
            return changed;
        } catch (Programming.WrongPin e) {
            wrongPins = Math.min(wrongPins + 1, FREE_TRIES);
            wrongMs = line.timeMs();
            throw e;
        }
    }

    private void refuse(Symbol label, String cause) {
        events.disobeyed(label, cause);
        String prefix = "programming label refused: ";
        listener.onWarning(
                new Text(prefix.length() + 4 * cause.length()).add(prefix).addEscaped(cause));
        listener.onSignal(Signal.ERROR);
    }
}
