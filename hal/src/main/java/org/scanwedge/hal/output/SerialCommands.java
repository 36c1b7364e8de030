package org.scanwedge.hal.output;

import java.util.function.Consumer;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.serial.Port;

/** Picks a serial host's commands out of its bytes: SYN T CR, SYN U CR and BEL, as Honeywell's scanners take them. */
final class SerialCommands {
    private static final int START = 0x16_54_0D;
    private static final int STOP = 0x16_55_0D;
    private static final int BEEP = 0x07;

    private final Consumer<HostCommand> commands;
    private int lastThree;

    SerialCommands(Consumer<HostCommand> commands) {
        this.commands = commands;
    }

    /** Reads a port on a thread of its own, until it is closed or unplugged. */
    static void listen(Port port, Consumer<HostCommand> commands) {
        Thread thread = new Thread(() -> new SerialCommands(commands).readAll(port), "host-commands");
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
        for (int i = 0; i < length; i++) {
            lastThree = (lastThree << Byte.SIZE | (bytes[i] & 0xFF)) & 0xFF_FF_FF;
            if (lastThree == START) {
                commands.accept(HostCommand.START);
            } else if (lastThree == STOP) {
                commands.accept(HostCommand.STOP);
            } else if (bytes[i] == BEEP) {
                commands.accept(HostCommand.BEEP);
            }
        }
    }
}
