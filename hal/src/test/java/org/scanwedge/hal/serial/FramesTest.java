package org.scanwedge.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;

class FramesTest implements ScanConsumer {
    private final List<byte[]> frames = new ArrayList<>();
    private final FrameEncoder encoder =
            new FrameEncoder((bytes, offset, length) -> frames.add(Arrays.copyOfRange(bytes, offset, offset + length)));
    private final Counters counters = new Counters();
    private final Receiver receiver = new FrameReceiver(this, new Outbox(), new ScanClock(() -> 0), counters);
    private final List<int[]> received = new ArrayList<>();
    private IntStream.Builder scan;

    @Test
    void encodesTheDocumentedFrame() {
        for (int i = 0; i < 7; i++) {
            encoder.signal(Signal.HELD); // Counts the sequence up, with a type that the host skips.
        }
        encode(300, 40, 0);
        assertThat(HexFormat.of().formatHex(frames.get(7))).isEqualTo("07010703ac0228032b5700");
        deliver();
        assertThat(received).containsExactly(new int[] {300, 40, 0});
    }

    @Test
    void anyCountsSurviveInPiecesOfAnySize() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            int[] counts = random.ints(random.nextInt(600))
                    .map(bits -> bits >>> (1 + random.nextInt(31)))
                    .toArray();
            encode(counts);
            for (byte[] frame : frames) {
                int cut = random.nextInt(frame.length);
                receiver.receive(frame, 0, cut);
                receiver.receive(frame, cut, frame.length - cut);
            }
            frames.clear();
            assertThat(received.get(i)).isEqualTo(counts);
        }
    }

    @Test
    void aFlippedBitOrAMissingFrameCostsOneScan() {
        encode(new int[600]);
        frames.get(1)[9] ^= 4;
        encode(1, 2, 3);
        encode(new int[600]);
        frames.remove(frames.size() - 2);
        encode(4, 5, 6);
        deliver();
        assertThat(received).containsExactly(new int[] {1, 2, 3}, new int[] {4, 5, 6});
        assertThat(counters).hasToString("scans 2, reads 0, bad frames 1, dropped scans 2, reconnects 0");
    }

    @Test
    void lostEdgesCostOneScan() {
        encoder.begin(0);
        encoder.counts(new int[600], 0, 600);
        encoder.abandon();
        encode(7);
        deliver();
        assertThat(received).containsExactly(new int[] {7});
        assertThat(counters.droppedScans).isOne();
    }

    private void encode(int... counts) {
        encoder.begin(0);
        encoder.counts(counts, 0, counts.length);
        encoder.end();
    }

    private void deliver() {
        frames.forEach(frame -> receiver.receive(frame, 0, frame.length));
    }

    @Override
    public void begin(long timeMs) {
        scan = IntStream.builder();
    }

    @Override
    public void counts(int[] counts, int offset, int length) {
        Arrays.stream(counts, offset, offset + length).forEach(scan);
    }

    @Override
    public void end() {
        received.add(scan.build().toArray());
    }

    @Override
    public void abandon() {
        scan = null;
    }

    @Override
    public void samples(long timeMs, int[] samples, int offset, int length) {
        throw new AssertionError("only counts were sent");
    }
}
