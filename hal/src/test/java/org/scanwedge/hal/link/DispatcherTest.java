package org.scanwedge.hal.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.scanwedge.hal.output.Delivery;
import org.scanwedge.hal.output.MessageSink;

class DispatcherTest {
    private record Sink(Delivery review) implements MessageSink {
        @Override
        public Delivery send(Message message) {
            return review;
        }

        @Override
        public void close() {}
    }

    private final List<Signal> beeps = new ArrayList<>();
    private final List<String> log = new ArrayList<>();
    private final Counters counters = new Counters();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"SENT,SENT,GOOD_READ,1", "WAITING,SENT,HELD,1", "REFUSED,WAITING,ERROR,0", "SENT,REFUSED,ERROR,0"})
    void theWorstOutputDecidesTheSignal(Delivery first, Delivery second, Signal signal, int reads) {
        Dispatcher dispatcher = dispatcher(null, first, second);
        dispatcher.onMessage(null);
        dispatcher.onSignal(Signal.GOOD_READ);
        dispatcher.onSignal(Signal.PROGRAMMED);
        assertThat(beeps).containsExactly(signal, Signal.PROGRAMMED);
        assertThat(counters.reads).isEqualTo(reads);
    }

    @Test
    void aMessageThatTurnsOutToWaitGetsTheHeldSignalThen() {
        dispatcher(null, Delivery.SENT).review();
        assertThat(beeps).isEmpty();
        dispatcher(null, Delivery.WAITING, Delivery.SENT).review();
        assertThat(beeps).containsExactly(Signal.HELD);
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

    private Dispatcher dispatcher(Path config, Delivery... deliveries) {
        List<MessageSink> sinks =
                Stream.of(deliveries).<MessageSink>map(Sink::new).toList();
        return new Dispatcher(Settings.defaults(), sinks, beeps::add, counters, config, line -> log.add("" + line));
    }

    /** As the decoder does when it obeys a label. */
    private static void program(Dispatcher dispatcher, String key, String value) {
        Settings settings = dispatcher.decoder().settings().with(key, value);
        dispatcher.decoder().configure(settings);
        dispatcher.onProgrammed(settings, Set.of(key));
        dispatcher.onSignal(Signal.PROGRAMMED);
    }
}
