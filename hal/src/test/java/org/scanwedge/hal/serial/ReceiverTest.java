package org.scanwedge.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.DecoderFeed;

/** Every protocol, from serial bytes to the printed wedge string. */
class ReceiverTest {
    private final Counters counters = new Counters();
    private long nowMs;
    private int reads;
    private Receiver receiver;

    @ParameterizedTest
    @EnumSource
    void randomBytesNeverThrowOrSendAndTheNextLabelReads(Protocol protocol) {
        connect(protocol);
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            receive(Wire.noise(random, random.nextInt(1000)), 20);
        }
        assertThat(reads).isZero();
        receive(new byte[0], 2000);
        assertThat(counters.badFrames > 0 || protocol.isWords()).isTrue();
        hold(Wire.scans(protocol, Wire.label("AB12"), 1), 10);
        assertThat(reads).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void allocatesNothingOnReadsAndMisses(Protocol protocol) {
        connect(protocol);
        byte[] label = Wire.scans(protocol, Wire.label("AB12"), 1);
        byte[] clutter = Wire.scans(protocol, Wire.clutter(new Random(4)), 1);
        byte[] noise = Wire.noise(new Random(5), 500);
        byte[] silence = {};
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JVM itself allocates now and then as it compiles, so the best of several rounds counts.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10 && least > 0; round++) {
            reads = 0;
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int pass = 0; pass < 50; pass++) {
                hold(label, 10);
                hold(clutter, 150);
                receive(noise, 10);
                receive(silence, 2000);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(reads).isEqualTo(50);
        }
        assertThat(least).isZero();
    }

    @Test
    void aSlowSensorSendsALabelInViewOnce() {
        connect(Protocol.TCD1304);
        hold(Wire.scans(Protocol.TCD1304, Wire.label("AB12"), 1), 700);
        assertThat(reads).isOne();
    }

    @Test
    void textWithoutTimesFollowsTheHostClock() {
        connect(Protocol.TEXT);
        byte[] label = Wire.scans(Protocol.TEXT, Wire.label("AB12"), 4);
        receive(label, 0);
        receive(label, 100);
        receive(label, 1000);
        assertThat(reads).isEqualTo(2);
    }

    @Test
    void sampleFramesRead() {
        connect(Protocol.FRAMES);
        FrameEncoder encoder = new FrameEncoder(receiver::receive);
        int[] samples = Wire.samples(Wire.label("AB12"));
        for (int i = 0; i < 4; i++) {
            encoder.samples(0, samples, 0, samples.length);
        }
        assertThat(reads).isOne();
    }

    private void connect(Protocol protocol) {
        MessagePrinter printer =
                new MessagePrinter(OutputStream.nullOutputStream(), MessagePrinter.Format.TEXT, false, true);
        Decoder decoder = new Decoder(Settings.defaults(), message -> {
            printer.send(message);
            beep(Signal.GOOD_READ);
        });
        receiver = protocol.receiver(new DecoderFeed(decoder), new Outbox(), new ScanClock(() -> nowMs), counters);
        receive(new byte[0], 0);
    }

    private void beep(Signal signal) {
        reads += signal == Signal.GOOD_READ ? 1 : 0;
        receiver.signal(signal);
    }

    private void hold(byte[] scan, int intervalMs) {
        for (int i = 0; i < 6; i++) {
            receive(scan, intervalMs);
        }
    }

    private void receive(byte[] bytes, int afterMs) {
        nowMs += afterMs;
        receiver.receive(bytes, 0, bytes.length);
    }
}
