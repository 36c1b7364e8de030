package org.scanwedge.simulator.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scanwedge.engine.Signal.ERROR;
import static org.scanwedge.engine.Signal.GOOD_READ;
import static org.scanwedge.engine.Signal.HELD;
import static org.scanwedge.engine.Signal.PROGRAMMED;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerListener;

/** The bench, and with it what a program can ask of a running scanner. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TestBenchTest implements ScannerListener {
    private final TestBench bench = new TestBench();
    private final List<Message> messages = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final List<String> events = new ArrayList<>();
    private BarcodeScanner scanner;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scanner=laser", "scanner=wand"})
    void eachShowingIsOneMessageThatMayBeKept(String kind) throws IOException {
        open(kind);
        bench.show("A").show("A").show(Symbology.CODE39, "PART-7").showGs1("(10)AB12");
        assertThat(messages).map(Message::data).containsExactly("A", "A", "PART-7", "10AB12");
        assertThat(messages.get(3).gs1Fields()).containsEntry("10", "AB12");
        assertThat(messages).map(Message::timeMs).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "on, plain, GOOD_READ, GOOD_READ",
        "on, unknown, ERROR, ERROR",
        "on, known, GOOD_READ, GOOD_READ",
        "errors, plain, , GOOD_READ",
        "errors, unknown, ERROR, ERROR",
        "errors, known, GOOD_READ, GOOD_READ",
        "off, unknown, , ERROR",
        "off, known, , GOOD_READ"
    })
    void aLabelGetsOneBeepAtMost(String beeper, String data, Signal sounded, Signal told) throws IOException {
        open("beeper=" + beeper);
        assertThat(bench.show(data).beeps()).isEqualTo(sounded == null ? List.of() : List.of(sounded));
        assertThat(signals).containsExactly(told);
    }

    @Test
    void aProgramMayBeepLater() throws IOException {
        open("beeper=errors");
        bench.showPart("A").show("B");
        scanner.signalGood();
        assertThat(bench.beeps()).containsExactly(HELD, GOOD_READ);
        scanner.signalError();
        assertThat(bench.beeps()).containsExactly(HELD, GOOD_READ, ERROR);
    }

    @Test
    void theListenerHearsOfAHeldPartAndOfItsLoss() throws IOException {
        open();
        bench.showPart("first");
        assertThat(signals).containsExactly(HELD);
        bench.pass(10_000);
        assertThat(signals).containsExactly(HELD, ERROR);
        assertThat(events).singleElement().asString().endsWith("dropped: first");
    }

    @Test
    void configureIgnoresTheLockSavesNothingAndEndsNoAttempt() throws IOException {
        open("trigger=level", "lock=1234");
        scanner.startAttempt();
        bench.show(Symbology.EAN13, "4006381333931");
        scanner.configure(scanner.settings().with("ean.enabled", "true").with("lock", ""));
        assertThat(scanner.settings().get("ean.enabled")).isEqualTo("true");
        bench.show(Symbology.EAN13, "4006381333931").show("late");
        assertThat(messages).map(Message::data).containsExactly("4006381333931");
        assertThat(events).isEmpty();
        assertThat(folder).isEmptyDirectory();

        bench.program("reread-ms=300");
        assertThat(scanner.settings()).hasToString("Settings[reread-ms=300; trigger=level; ean.enabled=true]");
        assertThat(folder.resolve("config")).hasContent("reread-ms=300");
        assertThat(signals).containsExactly(GOOD_READ, PROGRAMMED);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scanner.configure(Settings.defaults().with("keyboard.layout", "atlantis")));
        assertThat(scanner.settings().get("keyboard.layout")).isEqualTo("us");
    }

    @Test
    void aListenerMayChangeWhatIsAccepted() throws IOException {
        open();
        bench.show(Symbology.CODE39, "ONE").show("next screen").show(Symbology.CODE39, "TWO");
        assertThat(messages).map(Message::data).containsExactly("ONE", "next screen");
    }

    @Test
    void attemptsRunBySimulatedTime() throws IOException {
        open("trigger=level");
        for (int i = 0; i < 100; i++) {
            scanner.startAttempt();
            bench.show("A");
        }
        assertThat(messages).hasSize(100);
        scanner.startAttempt();
        bench.pass(4999);
        assertThat(events).isEmpty();
        bench.pass(1);
        assertThat(events).containsExactly("no read");
    }

    @Test
    void aRecordingIsPlayedAndMistakesAreNamed() throws IOException {
        assertThatIllegalStateException().isThrownBy(() -> bench.show("early"));
        open();
        String scan = "400 " + "2112143131211421121111432331112".replaceAll(".", "$00 ") + "400\n";
        Path recording = Files.writeString(folder.resolve("a.scan"), "@90000 " + scan + "@90010 " + scan);
        bench.play(recording).play(recording);
        assertThatThrownBy(() -> bench.play(folder.resolve("absent"))).isInstanceOf(UncheckedIOException.class);
        assertThatIllegalStateException().isThrownBy(() -> bench.scanner().open(this));
        bench.show("last");
        assertThat(messages).map(Message::data).containsExactly("Pi", "Pi", "last");
        assertThatIllegalStateException().isThrownBy(() -> bench.show("late"));
    }

    @Override
    public void onMessage(Message message) {
        messages.add(message);
        switch (message.data().toString()) {
            case "known" -> scanner.signalGood();
            case "unknown" -> scanner.signalError();
            case "next screen" -> scanner.configure(scanner.settings().with("code39.enabled", "false"));
            case "last" -> scanner.close();
            default -> {}
        }
    }

    @Override
    public void onSignal(Signal signal) {
        signals.add(signal);
    }

    @Override
    public void onWarning(CharSequence warning) {
        events.add(warning.toString());
    }

    @Override
    public void onNoRead() {
        events.add("no read");
    }

    @AfterEach
    void close() {
        scanner.close();
    }

    private void open(String... assignments) throws IOException {
        Settings settings = Settings.defaults();
        for (String assignment : assignments) {
            settings = settings.with(assignment.split("=")[0], assignment.split("=")[1]);
        }
        scanner = bench.scanner()
                .settings(settings)
                .config(folder.resolve("config"))
                .log(line -> {})
                .open(this);
    }
}
