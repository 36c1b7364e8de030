package org.scanwedge.hal.serial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.ScannerCore;
import org.scanwedge.hal.scanner.ScannerEvents;

/** A scanner on a line and a clock that a test drives, from one thread. */
final class Bench implements Connection, ScannerEvents {
    final List<String> heard = new ArrayList<>();
    final List<String> log = new ArrayList<>();
    final Counters counters = new Counters();

    /** While it is set, the line is read and nothing is decoded. */
    boolean decodingStalls;

    private final SerialSource source;
    private final ScannerCore core;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private boolean unplugged;
    private long nowMs;

    /** A setting is key=value. */
    Bench(Protocol protocol, String... settings) {
        Settings all = Settings.defaults();
        for (String setting : settings) {
            all = all.with(setting.split("=")[0], setting.split("=")[1]);
        }
        ReadingClock clock = new ReadingClock(() -> nowMs);
        source = new SerialSource("board", () -> this, 9600, protocol, clock, counters, line -> log.add("" + line));
        core = new ScannerCore(source, signal -> {}, clock::nowMs, counters, all, null, line -> log.add("" + line));
        core.tell(this);
        pass(10);
        log.clear();
    }

    /** Stops early if the line is not read. */
    Bench send(byte[] bytes) {
        unread = unread.array() == bytes ? unread.clear() : ByteBuffer.wrap(bytes);
        for (int left = -1; unread.remaining() != left && unread.hasRemaining(); ) {
            left = unread.remaining();
            work();
        }
        return this;
    }

    Bench command(HostCommand command) {
        core.command(command);
        return pass(10);
    }

    /** Time in which the process does not run. */
    Bench freeze(int millis) {
        nowMs += millis;
        return this;
    }

    Bench unplug() {
        unplugged = true;
        return pass(500);
    }

    Bench pass(int millis) {
        for (int i = 0; i < millis; i += 10) {
            nowMs += 10;
            work();
        }
        return this;
    }

    private void work() {
        source.reader().step();
        try {
            boolean busy = !decodingStalls;
            while (busy) {
                busy = core.step();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        heard.add(message.data().toString());
    }

    @Override
    public void onNoRead() {
        heard.add("no read");
    }

    @Override
    public int read(byte[] buffer) {
        if (unplugged) {
            unplugged = false;
            return LOST;
        }
        int length = Math.min(unread.remaining(), buffer.length);
        unread.get(buffer, 0, length);
        return length;
    }

    @Override
    public boolean write(byte[] bytes, int offset, int length) {
        return true;
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    @Override
    public void close() {}
}
