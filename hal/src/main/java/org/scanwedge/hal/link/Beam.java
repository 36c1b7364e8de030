package org.scanwedge.hal.link;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Keeps the engine told whether its beam should be on. An engine with no trigger that always reads is told nothing. */
final class Beam {
    /** The board takes a second of silence for a dead host, and turns the beam off. */
    static final int REPEAT_MS = 250;

    private final Consumer<Boolean> engine;
    private final LongSupplier clockMs;
    private boolean on = true;
    private boolean managed;
    private long toldMs;

    Beam(Consumer<Boolean> engine, LongSupplier clockMs) {
        this.engine = engine;
        this.clockMs = clockMs;
    }

    void set(boolean wanted) {
        if (wanted != on) {
            on = wanted;
            tell();
        }
    }

    /** Tells the engine now, and from now on. */
    void tell() {
        managed = true;
        toldMs = clockMs.getAsLong();
        engine.accept(on);
    }

    /** Tells an engine that may have started afresh. */
    void remind() {
        if (managed) {
            tell();
        }
    }

    void keepAlive() {
        if (on && clockMs.getAsLong() - toldMs >= REPEAT_MS) {
            remind();
        }
    }
}
