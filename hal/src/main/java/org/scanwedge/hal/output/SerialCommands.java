package org.scanwedge.hal.output;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.settings.TriggerSettings;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.serial.Port;

/** Picks a serial host's commands out of its bytes: {@code trigger.start}, {@code trigger.stop} and BEL. */
final class SerialCommands {
    private static final char BEEP = 0x07;

    /** The bytes of the two commands, a character for each. */
    record Spelling(String start, String stop) {
        static Spelling of(Settings settings) {
            return new Spelling(
                    TriggerSettings.bytesOf(TriggerSettings.START, settings::get),
                    TriggerSettings.bytesOf(TriggerSettings.STOP, settings::get));
        }
    }

    private final Supplier<Spelling> spelling;
    private final Consumer<HostCommand> commands;

    /** The last bytes, as far back as they begin a command. */
    private final StringBuilder pending = new StringBuilder(TriggerSettings.LONGEST_COMMAND);

    SerialCommands(Supplier<Spelling> spelling, Consumer<HostCommand> commands) {
        this.spelling = spelling;
        this.commands = commands;
    }

    /** Reads a port on a thread of its own, until it is closed or unplugged. */
    void listen(Port port) {
        Thread thread = new Thread(() -> readAll(port), "host-commands");
        thread.setDaemon(true);
        thread.start();
    }

    private void readAll(Port port) {
        byte[] buffer = new byte[Port.BUFFER_BYTES];
        for (int length = 0; length >= 0; length = port.read(buffer)) {
            receive(buffer, length);
        }
    }

    void receive(byte[] bytes, int length) {
        Spelling now = spelling.get();
        for (int i = 0; i < length; i++) {
            pending.append((char) (bytes[i] & 0xFF));
            while (!begins(now.start()) && !begins(now.stop())) {
                pending.deleteCharAt(0);
            }
            boolean start = now.start().contentEquals(pending);
            if (start || now.stop().contentEquals(pending)) {
                pending.setLength(0);
                commands.accept(start ? HostCommand.START : HostCommand.STOP);
            } else if (bytes[i] == BEEP && pending.isEmpty()) {
                commands.accept(HostCommand.BEEP);
            }
        }
    }

    private boolean begins(String command) {
        boolean same = pending.length() <= command.length();
        for (int i = 0; same && i < pending.length(); i++) {
            same = pending.charAt(i) == command.charAt(i);
        }
        return same;
    }
}
