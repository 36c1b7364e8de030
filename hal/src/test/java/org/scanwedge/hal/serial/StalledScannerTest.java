package org.scanwedge.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.output.QueuedOutput;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.ScannerCore;
import org.scanwedge.hal.scanner.ScannerEvents;

/**
 * The whole scanner, from a board's bytes to two hosts and the beeper, on a clock that the test drives. The process, each
 * host and the listener stall at random, for seconds.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StalledScannerTest implements Connection, ScannerEvents {
    private static final int SWEEP_MS = 10;
    private static final int SHOWINGS = 30;

    /** Somewhat more than reread-ms. */
    private static final int OUT_OF_VIEW_MS = 700;

    private static final List<Protocol> PROTOCOLS =
            List.of(Protocol.FRAMES, Protocol.TEXT, Protocol.STREAM, Protocol.U16LE, Protocol.U16BE);

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final List<FlakyHost> hosts = List.of(new FlakyHost(() -> this.nowMs), new FlakyHost(() -> this.nowMs));
    private final List<String> shown = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final List<Long> heardAtMs = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();

    /** By the time that the process has run, since it cannot see a label leave and come back while it is stopped. */
    private final Map<String, Long> lastInViewMs = new HashMap<>();

    private Random random;
    private BoardEncoder board;
    private SerialSource source;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private boolean sweepsEmptyDesk;
    private volatile long nowMs;
    private long runMs;
    private long stoppedUntilMs;
    private String inView;
    private long changeAtMs;

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachLabelGivesOneMessageInOrderAndOneTrueSignal(int seed) throws IOException {
        random = new Random(seed * 7919L);
        Protocol protocol = PROTOCOLS.get(seed % PROTOCOLS.size());
        sweepsEmptyDesk = seed % 2 == 0;
        board = new BoardEncoder(protocol, sent::write);
        ReadingClock clock = new ReadingClock(() -> nowMs);
        Counters counters = new Counters();
        source = new SerialSource("board", () -> this, 9600, protocol, clock, counters, line -> {});
        ScannerCore core =
                new ScannerCore(source, this::beep, clock::nowMs, counters, Settings.defaults(), null, line -> {});
        List<QueuedOutput> outputs = hosts.stream()
                .map(host -> QueuedOutput.start(host, Settings.defaults(), line -> {}))
                .toList();
        outputs.forEach(core::tell);
        core.tell(this);

        while (shown.size() < SHOWINGS || inView != null || nowMs < Math.max(changeAtMs, stoppedUntilMs) + 5000) {
            boolean busy = passTime();
            while (busy) {
                busy = core.step();
            }
        }
        outputs.forEach(QueuedOutput::close);

        assertThat(heard).isEqualTo(shown);
        assertThat(hosts).allSatisfy(host -> assertThat(host.received()).isEqualTo(shown));
        assertThat(signals).hasSameSizeAs(shown).contains(Signal.GOOD_READ, Signal.HELD);
    }

    /** The listener, which may take seconds. The line is read meanwhile, and nothing is decoded. */
    @Override
    public void onMessage(Message message, Receipt receipt) {
        heard.add(message.data().toString());
        heardAtMs.add(nowMs);
        hosts.forEach(FlakyHost::settle);
        for (long until = nowMs + (random.nextInt(4) == 0 ? random.nextInt(4000) : 0); nowMs < until; ) {
            passTime();
        }
        while (nowMs < stoppedUntilMs) {
            passTime();
        }
    }

    private void beep(Signal signal) {
        int label = signals.size();
        signals.add(signal);
        assertThat(label).as("signals before this one").isLessThan(heard.size());
        if (signal == Signal.GOOD_READ) {
            assertThat(hosts).as("good").allMatch(host -> host.received().size() > label);
        } else {
            assertThat(signal).isEqualTo(Signal.HELD);
            assertThat(hosts).as("held").anyMatch(host -> host.wasAwaySince(heardAtMs.get(label)));
        }
    }

    /** One sweep of the laser. Returns whether the process is running. */
    private boolean passTime() {
        nowMs += SWEEP_MS;
        boolean busy = shown.size() < SHOWINGS;
        moveLabels();
        if (inView != null || sweepsEmptyDesk) {
            int[] counts = inView != null ? Wire.label(inView) : new int[] {3000, 40, 3000};
            board.begin(nowMs);
            board.counts(counts, 0, counts.length);
            board.end();
        }
        if (nowMs < stoppedUntilMs) {
            return false;
        }
        if (busy && random.nextInt(400) == 0) {
            stoppedUntilMs = nowMs + 200 + random.nextInt(4000);
        }
        runMs += SWEEP_MS;
        for (FlakyHost host : hosts) {
            host.comeOrGo(busy && random.nextInt(600) == 0 ? 100 + random.nextInt(3000) : 0, random.nextBoolean());
        }
        do {
            source.reader().step();
        } while (unread.hasRemaining() || sent.size() > 0);
        return true;
    }

    /** Half of the showings are of the last label again. */
    private void moveLabels() {
        if (inView != null) {
            lastInViewMs.put(inView, runMs);
        }
        if (nowMs >= changeAtMs && inView != null) {
            inView = null;
            changeAtMs = nowMs + OUT_OF_VIEW_MS + random.nextInt(600);
        } else if (nowMs >= changeAtMs && shown.size() < SHOWINGS) {
            inView = !shown.isEmpty() && random.nextBoolean() ? shown.get(shown.size() - 1) : anyLabel();
            while (runMs - lastInViewMs.getOrDefault(inView, -9999L) < OUT_OF_VIEW_MS) {
                inView = anyLabel();
            }
            shown.add(inView);
            changeAtMs = nowMs + 100 + random.nextInt(random.nextBoolean() ? 300 : 5000);
        }
    }

    private String anyLabel() {
        return random.ints(4, 0, 4).mapToObj(i -> "AB12".substring(i, i + 1)).reduce("", String::concat);
    }

    @Override
    public int read(byte[] buffer) {
        if (!unread.hasRemaining()) {
            unread = ByteBuffer.wrap(sent.toByteArray());
            sent.reset();
        }
        int length = Math.min(unread.remaining(), 1 + random.nextInt(buffer.length));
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
