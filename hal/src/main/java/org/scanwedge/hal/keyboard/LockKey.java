package org.scanwedge.hal.keyboard;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.scanwedge.hal.device.Pause;

/** Puts Caps Lock or Num Lock in the state that typing needs, and back after the message. */
final class LockKey {
    /** macOS takes a press of Caps Lock under about 75 ms for a slip, and ignores it. */
    private static final int HOLD_MS = 150;

    private static final long LAMP_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int LAMP_POLL_MS = 2;

    private final KeyDevice device;
    private final Lamp lamp;
    private final Consumer<String> log;
    private boolean mustRestore;
    private boolean lampIsStuck;

    LockKey(KeyDevice device, Lamp lamp, Consumer<String> log) {
        this.device = device;
        this.lamp = lamp;
        this.log = log;
    }

    void set(int stroke, int delayMs) throws IOException {
        if (lampIsStuck || isSet()) {
            return;
        }
        device.tap(stroke, Math.max(delayMs, HOLD_MS), delayMs);
        mustRestore = true;
        lampIsStuck = !await(true);
        if (lampIsStuck) {
            log.accept("the host did not confirm that " + lamp.title + " went " + (lamp.litForTyping ? "on" : "off")
                    + "; check what was typed");
        }
    }

    void restore(int stroke, int delayMs) throws IOException {
        if (mustRestore && (lampIsStuck || isSet())) {
            device.connect();
            device.tap(stroke, Math.max(delayMs, HOLD_MS), delayMs);
            await(false);
        }
        mustRestore = false;
        lampIsStuck = false;
    }

    private boolean isSet() {
        return device.isLit(lamp) == lamp.litForTyping;
    }

    private boolean await(boolean set) {
        long deadline = System.nanoTime() + LAMP_TIMEOUT_NANOS;
        while (isSet() != set
                && deadline - System.nanoTime() > 0
                && !Thread.currentThread().isInterrupted()) {
            Pause.millis(LAMP_POLL_MS);
        }
        return isSet() == set;
    }
}
