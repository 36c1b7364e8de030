package org.scanwedge.hal.keyboard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;

/**
 * Types what a {@link KeyEncoder} made, on one thread. After a failure, call again with the same strokes: nothing is
 * typed twice.
 *
 * <p>Caps Lock is switched off for a message and on again after it. Undoing it with Shift would not do: which keys it
 * affects differs between layouts and between operating systems, and with it on, a French keyboard has no é at all.
 */
public final class Typist {
    private static final int LAMP_TIMEOUT_MS = 1000;
    private static final int LAMP_POLL_MS = 2;

    private final KeyDevice device;
    private final Consumer<String> log;
    private volatile int delayMs;
    private boolean inMessage;
    private boolean deadKeyTyped;
    private boolean mustRestoreCapsLock;
    private boolean lampIsStuck;

    Typist(KeyDevice device, Consumer<String> log) {
        this.device = device;
        this.log = log;
    }

    /** Throws IllegalArgumentException if this machine cannot have one; its message is for users. */
    public static Typist onUinput(Consumer<String> log) {
        NativeLibraries.loadForLinuxDevices();
        return new Typist(new Uinput(), log);
    }

    /** Throws IllegalArgumentException if this machine cannot have one; its message is for users. */
    public static Typist onGadget(Path device, Consumer<String> log) {
        NativeLibraries.loadForLinuxDevices();
        return new Typist(new Gadget(device, log), log);
    }

    /** Sets the time between key reports. May be called from any thread. */
    public void setDelayMs(int delayMs) {
        this.delayMs = delayMs;
    }

    /** Between messages: looks for the host, and reads its lamp reports, of which the kernel keeps only a few. */
    public void attend() throws IOException {
        device.connect();
        device.checkHost();
        device.capsLock();
        endMessage(); // In case it failed before.
    }

    /** {@return whether the host has stopped taking keys} Any thread may ask. */
    public boolean isStalled() {
        return device.isStalled();
    }

    /** Types one character. */
    public void type(int strokes) throws IOException {
        if (strokes == Stroke.NONE) {
            return;
        }
        device.connect();
        if (!inMessage) {
            device.awaitHost();
            inMessage = true;
        }
        if (device.capsLock() && !lampIsStuck) {
            switchCapsLockOff();
        }
        int deadKey = strokes >>> Stroke.BITS;
        if (deadKey != Stroke.NONE && !deadKeyTyped) {
            device.tap(deadKey, delayMs);
            deadKeyTyped = true;
        }
        device.tap(strokes & ((1 << Stroke.BITS) - 1), delayMs);
        deadKeyTyped = false;
    }

    /** Leaves Caps Lock as the message found it. */
    public void endMessage() throws IOException {
        if (mustRestoreCapsLock && (lampIsStuck || !device.capsLock())) {
            device.connect();
            device.tap(Stroke.CAPS_LOCK, delayMs);
            awaitLamp(true);
        }
        mustRestoreCapsLock = false;
        lampIsStuck = false;
        inMessage = false;
    }

    /** Lets go of the device, with no key down. */
    public void close() {
        try {
            endMessage();
        } catch (IOException e) {
            log.accept("could not switch Caps Lock back on: " + e.getMessage());
        }
        device.close();
    }

    private void switchCapsLockOff() throws IOException {
        device.tap(Stroke.CAPS_LOCK, delayMs);
        mustRestoreCapsLock = true;
        lampIsStuck = !awaitLamp(false);
        if (lampIsStuck) {
            log.accept("the host did not confirm that Caps Lock went off; check the case of what was typed");
        }
    }

    private boolean awaitLamp(boolean lit) {
        for (int waitedMs = 0; device.capsLock() != lit && waitedMs < LAMP_TIMEOUT_MS; waitedMs += LAMP_POLL_MS) {
            Pause.millis(LAMP_POLL_MS);
        }
        return device.capsLock() == lit;
    }
}
