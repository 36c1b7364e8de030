package org.scanwedge.hal.output;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.device.HidFunction;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.scanner.HostCommand;

/** A label's identifier and bytes, as the reports of a USB HID point-of-sale scanner. packaging/usb-gadget describes them. */
final class PosOutput implements Output {
    private static final int REPORT_SIZE = 64;
    private static final byte REPORT_ID = 2;
    private static final int COUNT_AT = 1;
    private static final int IDENTIFIER_AT = 2;
    private static final int IDENTIFIER_SIZE = 3;
    private static final int DATA_AT = 5;
    private static final int DATA_SIZE = 56;
    private static final int CONTINUED_AT = 63;

    /** Clients drop a report without an identifier. Z is for what is no bar code (ISO/IEC 15424). */
    private static final String NO_READ = "]Z3";

    /** Linux discards the reports of the first 50 ms after a program opens the scanner. */
    private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private static final String SET_UP = "add pos to USB_FUNCTIONS in /etc/default/scanwedge, and run 'sudo systemctl"
            + " restart scanwedge-gadget'";

    private final HidFunction function;
    private final PosCommands commands;
    private final Memory report;

    /** By byte, the character that the {@code charset} setting made of it. */
    private String charset = "";

    PosOutput(Path device, Consumer<HostCommand> commands, Consumer<String> log) {
        NativeLibraries.loadForLinuxDevices();
        this.function = new HidFunction(device, SET_UP, log);
        this.commands = new PosCommands(new HidFunction(device, SET_UP, line -> {}), commands);
        this.report = new Memory(REPORT_SIZE);
    }

    @Override
    public void configure(Settings settings) {
        byte[] bytes = new byte[256];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) i;
        }
        charset = new String(bytes, Charset.forName(settings.get("charset")));
    }

    @Override
    public @Nullable String encode(Message message, ByteBuffer encoded) {
        put(message.identifier(), message.data(), encoded);
        return null;
    }

    @Override
    public @Nullable String encodeNoRead(Message message, ByteBuffer encoded) {
        put(NO_READ, message.data(), encoded);
        return null;
    }

    private void put(CharSequence identifier, CharSequence data, ByteBuffer encoded) {
        Utf8.put(identifier, encoded);
        for (int i = 0; i < data.length(); i++) {
            int code = data.charAt(i) < 0x80 ? data.charAt(i) : charset.indexOf(data.charAt(i));
            if (code < 0) {
                // Such as Code 39's Russian letters, which never were bytes.
                Utf8.put(data, encoded.position(IDENTIFIER_SIZE));
                return;
            }
            encoded.put((byte) code);
        }
    }

    @Override
    public boolean isStalled() {
        return function.isStalled();
    }

    @Override
    public void attend() throws IOException {
        if (!function.isOpen()) {
            function.open();
            commands.listen();
        }
        if (function.isUsb()) {
            // Empty packets, which no program sees, fill the controller and the driver.
            function.write(report, 0);
            function.write(report, 0);
        }
        function.awaitFetch();
    }

    /** One piece: a host that loses the scanner forgets what it had of a message, so that is sent again whole. */
    @Override
    public int write(ByteBuffer encoded) throws IOException {
        attend();
        Pause.until(function.hostBackAtNanos() + SETTLE_NANOS);
        int next = IDENTIFIER_SIZE;
        do {
            next += fillReport(encoded, next);
            function.write(report, REPORT_SIZE);
        } while (next < encoded.limit());
        if (!function.isFetchedPromptly()) {
            attend(); // Fails if it was a disconnection that took the last report.
        }
        encoded.position(encoded.limit());
        return 0;
    }

    @Override
    public void close() {
        commands.stop();
        function.close();
    }

    private int fillReport(ByteBuffer encoded, int from) {
        int count = Math.min(DATA_SIZE, encoded.limit() - from);
        report.clear();
        report.setByte(0, REPORT_ID);
        report.setByte(COUNT_AT, (byte) count);
        for (int i = 0; i < IDENTIFIER_SIZE; i++) {
            report.setByte(IDENTIFIER_AT + i, encoded.get(i));
        }
        for (int i = 0; i < count; i++) {
            report.setByte(DATA_AT + i, encoded.get(from + i));
        }
        report.setByte(CONTINUED_AT, (byte) (from + count < encoded.limit() ? 1 : 0));
        return count;
    }
}
