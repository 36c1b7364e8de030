package org.scanwedge.hal.output;

import com.sun.jna.Memory;
import java.io.IOException;
import java.util.function.Consumer;
import org.scanwedge.hal.device.HidFunction;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.HostCommand;

/** Reads a point-of-sale host's trigger reports, on a thread and a file of its own, since the sender may be waiting. */
final class PosCommands {
    private static final int REPORT_ID = 4;
    private static final int REPORT_SIZE = 2;
    private static final int PREVENT_READING = 1 << 1;
    private static final int START_READING = 1 << 2;
    private static final int ERROR_BEEP = 1 << 5;
    private static final int GOOD_READ_BEEP = 1 << 6;

    private static final int LONGEST_REPORT = 64;
    private static final int WAIT_MS = 250;

    private final HidFunction function;
    private final Consumer<HostCommand> commands;
    private final Memory received = new Memory(LONGEST_REPORT);
    private final Thread thread = new Thread(this::readUntilStopped, "host-commands");

    private volatile boolean mustReopen;

    PosCommands(HidFunction function, Consumer<HostCommand> commands) {
        this.function = function;
        this.commands = commands;
        thread.setDaemon(true);
    }

    /** Call it whenever the device has been opened: a reader cannot tell that the gadget was set up anew. */
    void listen() {
        mustReopen = true;
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
    }

    void stop() {
        thread.interrupt();
    }

    private void readUntilStopped() {
        while (!thread.isInterrupted()) {
            try {
                readOnce();
            } catch (IOException e) {
                Pause.millis(WAIT_MS); // The sender meets the same fault, and logs it.
            }
        }
        function.close();
    }

    private void readOnce() throws IOException {
        if (mustReopen || !function.isOpen()) {
            mustReopen = false;
            function.close();
            function.open();
        }
        int size = function.awaitReport(received, LONGEST_REPORT, WAIT_MS);
        // USB gives one report, perhaps padded. A terminal that stands in for it may give several.
        for (int at = 0; at + REPORT_SIZE <= size && received.getByte(at) == REPORT_ID; at += REPORT_SIZE) {
            obey(received.getByte(at + 1));
        }
    }

    private void obey(int bits) {
        if ((bits & (PREVENT_READING | START_READING)) != 0) {
            commands.accept((bits & PREVENT_READING) != 0 ? HostCommand.STOP : HostCommand.START);
        }
        if ((bits & (ERROR_BEEP | GOOD_READ_BEEP)) != 0) {
            commands.accept((bits & ERROR_BEEP) != 0 ? HostCommand.ERROR_BEEP : HostCommand.BEEP);
        }
    }
}
