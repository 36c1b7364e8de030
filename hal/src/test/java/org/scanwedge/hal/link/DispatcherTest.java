package org.scanwedge.hal.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.hal.output.MessageSink;

class DispatcherTest implements MessageSink {
    private final List<Signal> beeps = new ArrayList<>();

    @Test
    void aRefusedMessageGetsTheErrorBeep() {
        Dispatcher dispatcher = new Dispatcher(Settings.defaults(), List.of(this), beeps::add, null, line -> {});
        dispatcher.onMessage(null);
        dispatcher.onSignal(Signal.GOOD_READ);
        dispatcher.onSignal(Signal.HELD);
        assertThat(beeps).containsExactly(Signal.ERROR, Signal.HELD);
    }

    @Test
    void aFailedSaveIsSignalledAndMadeUpFor(@TempDir Path folder) throws IOException {
        Path config = Files.createDirectory(folder.resolve("scanner.properties"));
        Dispatcher dispatcher = new Dispatcher(Settings.defaults(), List.of(this), beeps::add, config, line -> {});
        Settings settings = Settings.defaults().with("reread-ms", "900").with("itf.lengths", "14");
        dispatcher.onProgrammed(settings, Set.of("reread-ms"));
        dispatcher.onSignal(Signal.PROGRAMMED);
        Files.delete(config);
        Files.writeString(config, "# mine\n");
        dispatcher.onProgrammed(settings, Set.of("itf.lengths"));
        dispatcher.onSignal(Signal.PROGRAMMED);
        assertThat(beeps).containsExactly(Signal.ERROR, Signal.PROGRAMMED);
        assertThat(config).content().contains("# mine", "900", "14");
    }

    @Test
    void aLabelWithAnUnknownLayoutChangesNothing(@TempDir Path folder) {
        Path config = folder.resolve("scanner.properties");
        List<String> log = new ArrayList<>();
        Dispatcher dispatcher =
                new Dispatcher(Settings.defaults(), List.of(this), beeps::add, config, line -> log.add("" + line));
        Settings settings = Settings.defaults().with("reread-ms", "900").with("keyboard.layout", "atlantis");
        dispatcher.decoder().configure(settings);
        dispatcher.onProgrammed(settings, Set.of("reread-ms", "keyboard.layout"));
        dispatcher.onSignal(Signal.PROGRAMMED);
        assertThat(dispatcher.decoder().settings()).isEqualTo(Settings.defaults());
        assertThat(config).doesNotExist();
        assertThat(beeps).containsExactly(Signal.ERROR);
        assertThat(log).singleElement().asString().startsWith("programming label refused: ");
    }

    @Override
    public boolean send(Message message) {
        return false;
    }

    @Override
    public void close() {}
}
