package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.device.FileKind;
import org.scanwedge.hal.device.NativeLibraries;
import org.scanwedge.hal.device.Pause;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.scans.Backlog;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.scans.ScanTee;
import org.scanwedge.hal.serial.LineReader.Entry;

/** A board on a serial line or a pipe, as a source of scans and as a beeper. */
public final class SerialSource implements Source {
    /** In place of a port's name. */
    public static final String STANDARD_INPUT = "-";

    /** Time for the last frames to leave, as closing a port discards them. */
    private static final int LINGER_MS = 20;

    private static final Entry[] ENTRIES = Entry.values();

    private final String name;
    private final int baud;
    private final Protocol protocol;
    private final Counters counters;
    private final Consumer<CharSequence> log;
    private final Backlog backlog = new Backlog(LineReader.BACKLOG_BYTES);
    private final byte[] buffer = new byte[Port.BUFFER_BYTES + ScanParser.SLACK];
    private final ScanTee scans = new ScanTee();
    private final ScanClock scanClock;
    private final Receiver receiver;
    private final BeamSwitch beam;
    private final LineDoctor lineDoctor;
    private final ScanDoctor scanDoctor;
    private final LineReader reader;

    @SuppressWarnings("NullAway.Init") // The core attaches itself before all else.
    private Listener listener;

    /** When the input in hand came. */
    private long arrivalMs;

    private boolean tried;
    private boolean open;
    private boolean everOpened;
    private boolean toldOfTimes;

    SerialSource(
            String name,
            Connection.Opener opener,
            int baud,
            Protocol protocol,
            ReadingClock clock,
            Counters counters,
            Consumer<CharSequence> log) {
        this.name = name;
        this.baud = baud;
        this.protocol = protocol;
        this.counters = counters;
        this.log = log;
        Outbox outbox = new Outbox();
        scanClock = new ScanClock(() -> arrivalMs, clock::nowMs);
        receiver = protocol.receiver(scans, outbox, scanClock, counters);
        beam = new BeamSwitch(receiver::beam, clock::hostMs);
        lineDoctor = new LineDoctor(protocol, counters, log);
        scanDoctor = new ScanDoctor(protocol, log);
        reader = new LineReader(opener, clock, backlog, outbox, beam, () -> listener.wake());
    }

    /**
     * Makes the source for a serial port, a named pipe or {@link #STANDARD_INPUT}.
     *
     * @throws IllegalArgumentException if an option is wrong; its message is for users
     */
    public static SerialSource on(
            String port,
            int baud,
            Protocol protocol,
            ReadingClock clock,
            Counters counters,
            Consumer<CharSequence> log) {
        if (baud <= 0) {
            throw new IllegalArgumentException("the baud rate must be above 0, such as " + protocol.defaultBaud());
        }
        if (port.equals(STANDARD_INPUT)) {
            return on("standard input", System.in, protocol, clock, counters, log);
        }
        NativeLibraries.loadSerial();
        Connection.Opener opener = () -> FileKind.isPipe(port) ? new Pipe(Path.of(port)) : Port.open(port, baud);
        return new SerialSource(port, opener, baud, protocol, clock, counters, log);
    }

    /** Makes the source for a stream, which is read to its end and not closed. */
    public static SerialSource on(
            String name,
            InputStream stream,
            Protocol protocol,
            ReadingClock clock,
            Counters counters,
            Consumer<CharSequence> log) {
        return new SerialSource(name, () -> new Pipe(stream), protocol.defaultBaud(), protocol, clock, counters, log);
    }

    @Override
    public void start() {
        reader.start();
    }

    /** Sounds the board's beeper, if the protocol has a way. */
    @Override
    public void beep(Signal signal) {
        receiver.signal(signal);
    }

    LineReader reader() {
        return reader;
    }

    @Override
    public void attach(ScanConsumer consumer, Listener attached) {
        scans.addFirst(consumer);
        scans.addFirst(scanDoctor);
        attachControls(attached);
    }

    /** In place of {@link #attach}, for a board whose scans are to be ignored. */
    public void attachControls(Listener attached) {
        listener = attached;
        receiver.reportTriggerTo(pulled -> {
            attached.onTrigger(pulled);
            beam.tell(); // The heartbeat repeats the trigger's state, and is answered with the beam's.
        });
    }

    @Override
    public long nextMs() {
        return backlog.isEmpty() ? NOTHING : backlog.timeMs();
    }

    @Override
    public void deliverNext() throws IOException {
        Entry entry = ENTRIES[backlog.kind()];
        arrivalMs = Math.max(arrivalMs, backlog.timeMs());
        int length = backlog.take(buffer);
        switch (entry) {
            case BYTES -> receive(length);
            case PORT_OPENED, PIPE_OPENED -> opened(entry == Entry.PORT_OPENED);
            case ABSENT -> absent(new String(buffer, 0, length, UTF_8));
            case LOST -> lost();
            case ENDED -> ended();
            case FAILED -> throw new IOException(new String(buffer, 0, length, UTF_8));
            case GAP -> receiver.noteGap(ByteBuffer.wrap(buffer).getLong());
            case OVERRUN ->
                log.accept("decoding fell " + (LineReader.BACKLOG_BYTES >> 10) + " KiB behind, so " + name
                        + " was not read for a while; scans may be lost");
        }
    }

    @Override
    public void idleUntil(long timeMs) {
        arrivalMs = Math.max(arrivalMs, timeMs);
        if (open) {
            receive(0);
        } else {
            listener.onScanTime(scanClock.nowMs());
        }
    }

    @Override
    public void setBeam(boolean on) {
        beam.set(on);
        scanDoctor.expectReads(on);
    }

    @Override
    public void onSettings(Settings settings) {
        receiver.setDarkGround(settings.get("inverse").equals("on"));
        scanDoctor.configure(settings);
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        dismissDoctors();
    }

    /** A part that is held, or a label that programs, shows as well that the line works. */
    @Override
    public void onSignal(Signal signal) {
        if (signal == Signal.HELD || signal == Signal.PROGRAMMED) {
            dismissDoctors();
        }
    }

    @Override
    public void close() {
        if (open) {
            Pause.millis(LINGER_MS);
        }
        reader.stop();
    }

    private void receive(int length) {
        scanDoctor.observe(arrivalMs);
        receiver.receive(buffer, 0, length);
        lineDoctor.observe(buffer, length, arrivalMs);
        if (!toldOfTimes && receiver.statesHastyTimes()) {
            toldOfTimes = true;
            log.accept(
                    "the @N of the lines runs far ahead of the clock, as microseconds would, so each scan counts as a"
                            + " new showing; send milliseconds, or no @N");
        }
        // A polled sensor is always in mid-scan, so only its lines move the clock.
        listener.onScanTime(protocol == Protocol.TCD1304 ? scanClock.lastToldMs() : scanClock.nowMs());
    }

    private void opened(boolean serial) {
        if (everOpened) {
            counters.reconnects++;
        }
        everOpened = true;
        lineDoctor.begin(serial ? baud : 0, arrivalMs);
        scanDoctor.start();
        log.accept("ready: " + name + ", " + (serial ? baud + " baud, " : "") + protocol);
        connected(true);
    }

    private void absent(String cause) {
        log.accept("waiting: " + cause);
        if (!tried) {
            connected(false);
        }
    }

    private void lost() {
        receiver.reset();
        log.accept("lost " + name + ": " + counters);
        listener.onTrigger(false);
        connected(false);
    }

    private void ended() {
        open = false;
        receiver.finish();
        lineDoctor.examine();
        scanDoctor.examine();
        listener.onEnd();
    }

    private void dismissDoctors() {
        lineDoctor.stop();
        scanDoctor.stop();
    }

    private void connected(boolean now) {
        tried = true;
        open = now;
        listener.onConnection(now);
    }
}
