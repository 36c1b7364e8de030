package org.scanwedge.hal.keyboard;

import java.io.IOException;
import java.nio.ByteBuffer;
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
    private final KeyDevice device;
    private final Consumer<String> log;
    private final LockKey capsLock;
    private final LockKey numLock;
    private volatile int delayMs;
    private volatile int capsLockStroke = Stroke.CAPS_LOCK;
    private boolean inMessage;

    /** Of the character in hand. */
    private int strokesTyped;

    Typist(KeyDevice device, Consumer<String> log) {
        this.device = device;
        this.log = log;
        this.capsLock = new LockKey(device, Lamp.CAPS_LOCK, log);
        this.numLock = new LockKey(device, Lamp.NUM_LOCK, log);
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

    /** Sets the time between key reports, and takes the layout's Caps Lock key. May be called from any thread. */
    public void configure(int delayMs, KeyEncoder encoder) {
        this.delayMs = delayMs;
        this.capsLockStroke = encoder.capsLock();
    }

    /** Between messages: looks for the host, and reads its lamp reports, of which the kernel keeps only a few. */
    public void attend() throws IOException {
        device.connect();
        device.checkHost();
        device.isLit(Lamp.CAPS_LOCK);
        endMessage(); // In case it failed before.
    }

    /** {@return whether the host has stopped taking keys} Any thread may ask. */
    public boolean isStalled() {
        return device.isStalled();
    }

    /** Types the next character of what {@link KeyEncoder#encode} put, and then moves the position past it. */
    public void type(ByteBuffer encoded) throws IOException {
        int count = encoded.get(encoded.position());
        int first = encoded.position() + 1;
        if (count > 0) {
            beginCharacter();
            for (int i = 0; i < count; i++) {
                if (Stroke.isOnKeypad(encoded.getShort(first + Short.BYTES * i))) {
                    numLock.set(Stroke.NUM_LOCK, delayMs);
                }
            }
            if (Stroke.isOnKeypad(encoded.getShort(first))) {
                typeKeypadCode(encoded, first, count);
            } else {
                typeStrokes(encoded, first, count);
            }
        }
        strokesTyped = 0;
        encoded.position(first + Short.BYTES * count);
    }

    /** Leaves Caps Lock and Num Lock as the message found them. */
    public void endMessage() throws IOException {
        capsLock.restore(capsLockStroke, delayMs);
        numLock.restore(Stroke.NUM_LOCK, delayMs);
        inMessage = false;
    }

    /** Lets go of the device, with no key down. */
    public void close() {
        try {
            endMessage();
        } catch (IOException e) {
            log.accept("could not put Caps Lock or Num Lock back: " + e.getMessage());
        }
        device.close();
    }

    private void beginCharacter() throws IOException {
        device.connect();
        if (!inMessage) {
            device.awaitHost();
            inMessage = true;
        }
        capsLock.set(capsLockStroke, delayMs);
    }

    private void typeStrokes(ByteBuffer encoded, int first, int count) throws IOException {
        while (strokesTyped < count) {
            device.tap(encoded.getShort(first + Short.BYTES * strokesTyped), delayMs, delayMs);
            strokesTyped++;
        }
    }

    /** A failure releases Alt, which ends the code, so it is typed again from its start. */
    private void typeKeypadCode(ByteBuffer encoded, int first, int count) throws IOException {
        strokesTyped = 0;
        device.setAlt(true);
        Pause.millis(delayMs);
        typeStrokes(encoded, first, count);
        device.setAlt(false);
        Pause.millis(delayMs);
    }
}
