package org.scanwedge.hal.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;

class DispatcherTest {
    /** Answers for a message, and at each review, with the next of its words. */
    private record Host(Iterator<Delivery> answers) implements ScannerEvents {
        @Override
        public void onMessage(Message message, Receipt receipt) {
            onReview(receipt);
        }

        @Override
        public void onReview(Receipt receipt) {
            receipt.note(answers.hasNext() ? answers.next() : Delivery.SENT);
        }
    }

    private final List<Signal> beeps = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private final Counters counters = new Counters();

    private long nowMs;

    @TempDir
    private Path folder;

    /** Reviews come 100 ms apart, and a dot is one that gave no signal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SENT                                      | SENT                  | GOOD_READ . . . .    | 1
            WAITING                                   | SENT                  | HELD . . . .         | 1
            REFUSED                                   | WAITING               | ERROR . . . .        | 0
            SENT                                      | REFUSED               | ERROR . . . .        | 0
            QUEUED QUEUED SENT                        | SENT                  | . GOOD_READ . . .    | 1
            QUEUED QUEUED QUEUED WAITING              | SENT                  | . . HELD . .         | 1
            QUEUED QUEUED QUEUED QUEUED QUEUED QUEUED | SENT                  | . . . GOOD_READ .    | 1
            SENT SENT SENT WAITING                    | SENT                  | GOOD_READ . HELD . . | 1
            WAITING                                   | QUEUED QUEUED WAITING | . HELD . . .         | 1
            WAITING                                   | SENT SENT WAITING     | HELD . . . .         | 1
            """)
    void theWorstOutputDecidesTheSignalOnceAllHaveAnswered(String first, String second, String signals, int reads) {
        Dispatcher dispatcher = dispatcher(null);
        for (String answers : List.of(first, second)) {
            dispatcher.add(new Host(
                    Stream.of(answers.split(" ")).map(Delivery::valueOf).iterator()));
        }
        dispatcher.onMessage(null);
        dispatcher.onSignal(Signal.GOOD_READ);
        List<String> heard = new ArrayList<>();
        for (nowMs = 100; nowMs <= 500; nowMs += 100) {
            dispatcher.review();
            heard.add(beeps.isEmpty() ? "." : beeps.remove(0).name());
        }
        assertThat(String.join(" ", heard)).isEqualTo(signals);
        assertThat(beeps).isEmpty();
        assertThat(counters.reads).isEqualTo(reads);
    }

    @Test
    void theLogSaysWhatALabelChangedButNeverThePin() {
        Dispatcher dispatcher = dispatcher(null);
        program(dispatcher, "reread-ms", "900");
        program(dispatcher, "reread-ms", "900");
        program(dispatcher, "lock", "Secret7");
        program(dispatcher, "lock", "");
        assertThat(log)
                .map(line -> line.substring(line.indexOf("): ") + 3))
                .containsExactly("reread-ms=900", "nothing changed", "locked with a PIN", "unlocked");
    }

    @Test
    void aLabelThatCannotBeSavedChangesNothing() throws IOException {
        Path config = Files.createDirectory(folder.resolve("scanner.properties"));
        Dispatcher dispatcher = dispatcher(config);
        program(dispatcher, "reread-ms", "900");
        assertThat(dispatcher.decoder().settings()).isEqualTo(Settings.defaults());
        assertThat(log).singleElement().asString().startsWith("programming label refused: " + config);

        Files.delete(config);
        Files.writeString(config, "# mine\n");
        program(dispatcher, "itf.lengths", "14");
        assertThat(beeps).containsExactly(Signal.ERROR, Signal.PROGRAMMED);
        assertThat(config).hasContent("# mine\nitf.lengths=14");
    }

    @Test
    void aLabelWithAnUnknownLayoutChangesNothing() {
        Path config = folder.resolve("scanner.properties");
        Dispatcher dispatcher = dispatcher(config);
        program(dispatcher, "keyboard.layout", "atlantis");
        assertThat(dispatcher.decoder().settings()).isEqualTo(Settings.defaults());
        assertThat(config).doesNotExist();
        assertThat(beeps).containsExactly(Signal.ERROR);
        assertThat(log).singleElement().asString().startsWith("programming label refused: ");
    }

    private Dispatcher dispatcher(Path config) {
        return new Dispatcher(
                Settings.defaults(), beeps::add, () -> nowMs, counters, config, line -> log.add("" + line));
    }

    /** As the decoder does when it obeys a label. */
    private static void program(Dispatcher dispatcher, String key, String value) {
        Settings settings = dispatcher.decoder().settings().with(key, value);
        dispatcher.decoder().configure(settings);
        dispatcher.onProgrammed(settings, Set.of(key));
        dispatcher.onSignal(Signal.PROGRAMMED);
        dispatcher.review();
    }
}
