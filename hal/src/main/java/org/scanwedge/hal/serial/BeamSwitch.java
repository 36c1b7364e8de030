package org.scanwedge.hal.serial;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Keeps the engine told whether its beam should be on. An engine with no trigger that always reads is told nothing. The
 * thread that reads the line keeps the beam alive, so that a slow listener does not put the laser out.
 */
final class BeamSwitch {
    /** The board takes a second of silence for a dead host, and turns the beam off. */
    static final int REPEAT_MS = 250;

    private final Consumer<Boolean> engine;
    private final LongSupplier clockMs;
    private boolean on = true;
    private boolean managed;
    private long toldMs;

    BeamSwitch(Consumer<Boolean> engine, LongSupplier clockMs) {
        this.engine = engine;
        this.clockMs = clockMs;
    }

    synchronized void set(boolean wanted) {
        if (wanted != on) {
            on = wanted;
            tell();
        }
    }

    /** Tells the engine now, and from now on. */
    synchronized void tell() {
        managed = true;
        toldMs = clockMs.getAsLong();
        engine.accept(on);
    }

    /** Tells an engine that may have started afresh. */
    synchronized void remind() {
        if (managed) {
            tell();
        }
    }

    synchronized void keepAlive() {
        if (on && clockMs.getAsLong() - toldMs >= REPEAT_MS) {
            remind();
        }
    }
}
