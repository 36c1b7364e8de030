package org.scanwedge.hal.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.serial.Wire;

class AttemptsTest implements ScannerEvents {
    private final List<String> sent = new ArrayList<>();
    private final List<Boolean> beam = new ArrayList<>();
    private final List<Signal> beeps = new ArrayList<>();
    private Delivery delivery = Delivery.SENT;
    private Dispatcher dispatcher;
    private Decoder decoder;
    private Attempts attempts;
    private long nowMs;
    private int noReads;

    /** A step is an event, a number of milliseconds, or labels side by side for six scans. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                 | AB                                            |
                                 | pull AB release                               | AB
                                 | pull AB 21 1000 AB release                    | AB
                                 | pull AB+21 release                            | AB
                                 | AB pull AB release pull AB release            | AB AB
                                 | pull release AB                               | NR
                                 | pull pull 4999 pull AB                        | AB
                                 | pull 4000 start pull 1000 pull AB release     | NR
            trigger.timeout-ms=0 | pull 99999999 AB                              | AB
                                 | start AB stop start stop stop                 | AB NR
                                 | start release AB                              | AB
                                 | pull stop AB release                          | NR
                                 | pull unplug AB pull AB                        | NR AB
                                 | start unplug AB                               | AB
                                 | pull close                                    | NR
            trigger.labels=2     | pull AB+21 B1 release                         | AB 21
            trigger.labels=2     | pull AB release pull release                  | AB NR
            trigger.labels=2     | pull AB 5000 21                               | AB
            trigger.labels=2     | pull AB 1000 AB 21 B1                         | AB AB 21
            trigger.labels=2     | pull AB release pull 21 AB B1                 | AB 21 AB
            output.no-read=      | pull release                                  |
            trigger=presentation | AB pull AB release start stop 21              | AB 21
            edit.1=any A* -> {drop} | pull AB 21 release pull AB release         | 21 NR
            """)
    void anAttemptEndsInItsLabelsOrTheNoReadText(String setting, String steps, String wanted) {
        begin(setting);
        play(steps);
        assertThat(String.join(" ", sent)).isEqualTo(wanted == null ? "" : wanted);
    }

    @Test
    void theBeamIsOnWithinAnAttempt() {
        begin(null);
        play("start 249 1 250 AB 9999");
        assertThat(beam).containsExactly(false, true, false);
    }

    @Test
    void whenAlwaysReadingTheBeamStaysOn() {
        begin("trigger=presentation");
        play("start 9999 AB stop release 250 pull 21 release");
        assertThat(beam).containsOnly(true);
    }

    @Test
    void aChangeOfModeEndsTheAttemptWithoutANoRead() {
        begin(null);
        play("pull");
        attempts.onSettings(decoder.settings().with("trigger", "presentation"));
        play("AB release 9999 21");
        assertThat(beam).last().isEqualTo(true);
        attempts.onSettings(decoder.settings());
        play("B1");
        assertThat(beam).last().isEqualTo(false);
        assertThat(sent).containsExactly("AB", "21");
        assertThat(noReads).isZero();
    }

    @Test
    void aNoReadIsSilentUnlessItCannotBeSent() {
        begin(null);
        for (Delivery next : List.of(Delivery.SENT, Delivery.WAITING, Delivery.REFUSED)) {
            delivery = next;
            play("pull release");
        }
        assertThat(beeps).containsExactly(Signal.HELD, Signal.ERROR);
        assertThat(noReads).isEqualTo(3);
    }

    @Test
    void attemptsAllocateNothing() {
        var settings = Settings.defaults().with("trigger", "level").with("output.no-read", "NR");
        var unheard = new Dispatcher(settings, signal -> {}, () -> 0, new Counters(), null, line -> {});
        var quiet = new Attempts(unheard.decoder(), on -> {}, () -> noReads++, () -> 0);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 20; i++) {
                quiet.onTrigger(i % 2 == 0);
                quiet.watchClock();
            }
            allocated = Math.min(allocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(noReads).isEqualTo(50);
        assertThat(allocated).isZero();
    }

    @Override
    public void onMessage(Message message, Receipt receipt) {
        sent.add(message.data().toString());
        receipt.note(delivery);
    }

    @Override
    public void onNoReadText(Message message, Receipt receipt) {
        onMessage(message, receipt);
    }

    private void begin(String setting) {
        Settings settings = Settings.defaults().with("trigger", "level").with("output.no-read", "NR");
        if (setting != null) {
            settings = settings.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        dispatcher = new Dispatcher(settings, beeps::add, () -> nowMs, new Counters(), null, line -> {});
        decoder = dispatcher.decoder();
        attempts = new Attempts(decoder, beam::add, () -> noReads++, () -> nowMs);
        dispatcher.add(attempts);
        dispatcher.add(this);
    }

    private void play(String steps) {
        for (String step : steps.split(" ")) {
            switch (step) {
                case "pull", "release" -> attempts.onTrigger(step.equals("pull"));
                case "unplug" -> attempts.onTrigger(false);
                case "start" -> attempts.start();
                case "stop" -> attempts.stop();
                case "close" -> attempts.stop();
                case "AB", "21", "B1", "AB+21" -> show(step.split("\\+"));
                default -> {
                    nowMs += Long.parseLong(step);
                    attempts.watchClock();
                }
            }
            dispatcher.review();
        }
    }

    private void show(String... labels) {
        int[] counts = Wire.label(labels[0]);
        for (int i = 1; i < labels.length; i++) {
            counts = IntStream.concat(
                            IntStream.of(counts),
                            IntStream.of(Wire.label(labels[i])).skip(1))
                    .toArray();
        }
        for (int scan = 0; scan < 6; scan++) {
            decoder.scan(nowMs++, counts);
        }
    }
}
