package org.scanwedge.hal.keyboard;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.io.IOException;
import org.scanwedge.hal.device.DeviceFile;
import org.scanwedge.hal.device.Pause;

/** A virtual keyboard on this machine, made through Linux's uinput. */
final class Uinput implements KeyDevice {
    private static final int UI_DEV_CREATE = 0x5501;
    private static final int UI_DEV_SETUP = 0x405c5503;
    private static final int UI_SET_EVBIT = 0x40045564;
    private static final int UI_SET_KEYBIT = 0x40045565;
    private static final int UI_SET_LEDBIT = 0x40045569;
    private static final int SETUP_SIZE = 92;
    private static final int SETUP_NAME_OFFSET = 8;
    private static final short BUS_VIRTUAL = 6;
    private static final short EV_KEY = 1;
    private static final short EV_LED = 0x11;

    /** Destroying the device discards the events that its readers have not fetched. */
    private static final int LINGER_MS = 200;

    private final DeviceFile file = new DeviceFile("/dev/uinput", Uinput::remedy);

    // struct input_event: two longs of time, which uinput ignores, then type, code and value.
    private final int typeOffset = 2 * Native.LONG_SIZE;
    private final int codeOffset = typeOffset + 2;
    private final int valueOffset = typeOffset + 4;
    private final int eventSize = typeOffset + 8;

    /** A key event, then an event of zeros, which is SYN_REPORT. */
    private final Memory keyAndSync = new Memory(2L * eventSize);

    private final Memory received = new Memory(eventSize);
    private long createdAtNanos;
    private int lit;

    @Override
    public void connect() throws IOException {
        if (file.isOpen()) {
            return;
        }
        file.open(true);
        // No EV_REP: the kernel must not repeat a key, however late its release comes.
        file.control(UI_SET_EVBIT, EV_KEY);
        for (int keyCode = Stroke.ESC; keyCode <= Stroke.DELETE; keyCode++) {
            file.control(UI_SET_KEYBIT, keyCode);
        }
        file.control(UI_SET_KEYBIT, Stroke.YEN);
        file.control(UI_SET_EVBIT, EV_LED);
        for (Lamp lamp : Lamp.values()) {
            file.control(UI_SET_LEDBIT, lamp.number);
        }
        try (Memory setup = new Memory(SETUP_SIZE)) {
            setup.clear();
            setup.setShort(0, BUS_VIRTUAL);
            setup.setString(SETUP_NAME_OFFSET, "scanwedge");
            file.control(UI_DEV_SETUP, setup);
        }
        file.control(UI_DEV_CREATE, 0);
        keyAndSync.clear();
        lit = Lamp.ASSUMED;
        createdAtNanos = System.nanoTime();
    }

    @Override
    public void awaitHost() {
        Pause.until(createdAtNanos + NEW_KEYBOARD_NANOS);
    }

    @Override
    public void tap(int stroke, int holdMs, int delayMs) throws IOException {
        awaitHost();
        setModifiers(stroke, true);
        setKey(Stroke.keyCode(stroke), true);
        Pause.millis(holdMs);
        setKey(Stroke.keyCode(stroke), false);
        setModifiers(stroke, false);
        Pause.millis(delayMs);
    }

    @Override
    public void setAlt(boolean down) throws IOException {
        setKey(Stroke.LEFT_ALT, down);
    }

    @Override
    public boolean isLit(Lamp lamp) {
        while (file.read(received, eventSize) == eventSize) {
            if (received.getShort(typeOffset) == EV_LED) {
                int bit = 1 << received.getShort(codeOffset);
                lit = received.getInt(valueOffset) == 0 ? lit & ~bit : lit | bit;
            }
        }
        return (lit & lamp.bit()) != 0;
    }

    /** The kernel destroys the keyboard with the file, and releases its keys. */
    @Override
    public void close() {
        if (file.isOpen()) {
            Thread.interrupted();
            Pause.millis(LINGER_MS);
            file.close();
        }
    }

    private void setModifiers(int stroke, boolean down) throws IOException {
        if (Stroke.has(stroke, Stroke.CTRL)) {
            setKey(Stroke.LEFT_CTRL, down);
        }
        if (Stroke.has(stroke, Stroke.SHIFT)) {
            setKey(Stroke.LEFT_SHIFT, down);
        }
        if (Stroke.has(stroke, Stroke.ALT_GR)) {
            setKey(Stroke.RIGHT_ALT, down);
        }
    }

    private void setKey(int keyCode, boolean down) throws IOException {
        keyAndSync.setShort(typeOffset, EV_KEY);
        keyAndSync.setShort(codeOffset, (short) keyCode);
        keyAndSync.setInt(valueOffset, down ? 1 : 0);
        while (file.write(keyAndSync, 2 * eventSize) == DeviceFile.BUSY) {
            Pause.millis(1);
        }
    }

    private static String remedy(int errno) {
        return switch (errno) {
            case DeviceFile.ENOENT, DeviceFile.ENODEV -> "no such device; load its driver with 'sudo modprobe uinput'";
            default -> "";
        };
    }
}
