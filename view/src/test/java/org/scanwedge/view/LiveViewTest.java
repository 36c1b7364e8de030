package org.scanwedge.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.testing.TestBench;

@Timeout(120)
class LiveViewTest {
    @TempDir
    private Path folder;

    private Path config;
    private ViewedScanner viewed;

    @BeforeEach
    void open() throws IOException {
        config = Files.writeString(folder.resolve("scanner.properties"), "# mine\n");
        viewed = new ViewedScanner("0", config);
    }

    @AfterEach
    void close() {
        viewed.close();
        assertThat(viewed.log).noneMatch(line -> line.contains("has failed"));
    }

    @Test
    void aReadIsListedWithItsFieldsNamedAndItsControlsEscaped() throws InterruptedException {
        String state = viewed.awaitState("AB12", () -> viewed.bench.showGs1("(10)AB12(17)271231"));
        assertThat(state)
                .contains("\"outcome\":\"sent\",\"symbology\":\"Code 128\",\"data\":\"10AB12\\u001d17271231\"")
                .contains("{\"identifier\":\"10\",\"title\":\"BATCH/LOT\",\"value\":\"AB12\"}");
    }

    @Test
    void aLabelThatIsNotSentGetsTheReasonOfInspect() throws InterruptedException {
        String state = viewed.awaitState("is not sent;", () -> viewed.bench.show(Symbology.EAN13, "4006381333931"));
        assertThat(state).contains("4006381333931", "EAN-13 is switched off. Set ean.enabled=true.");
    }

    @Test
    void theSceneIsGivenOnceAndTheRecordingHoldsTheSameLabel() throws Exception {
        viewed.bench.show("unwatched");
        assertThat(viewed.get("/recording").status()).isEqualTo(409);
        viewed.awaitState("reads well", () -> viewed.bench.show("watched"));
        var recording = viewed.get("/recording");
        for (int tries = 0; recording.status() != 200 && tries < 10; tries++) {
            viewed.awaitState("reads well", () -> viewed.bench.show("watched"));
            recording = viewed.get("/recording");
        }
        assertThat(recording.head()).contains("scanwedge.scan");
        List<String> replayed = new ArrayList<>();
        var bench = new TestBench();
        try (var scanner =
                bench.scanner().open(message -> replayed.add(message.data().toString()))) {
            bench.play(Files.writeString(folder.resolve("last.scan"), recording.body(), ISO_8859_1));
        }
        assertThat(replayed).containsOnly("watched");
    }

    @Test
    void nothingIsKeptOnceTheBrowserHasGone() throws InterruptedException {
        viewed.awaitState("reads well", () -> viewed.bench.show("watched"));
        while (!viewed.get("/recording").body().contains("only while the page is open")) {
            Thread.sleep(200);
        }
        viewed.bench.show("unwatched");
        assertThat(viewed.get("/state").body()).doesNotContain("unwatched");
    }

    @Test
    void everySettingIsListed() {
        String list = viewed.get("/settings").body();
        Settings.definitions().forEach(setting -> assertThat(list).contains("\"key\":\"" + setting.key() + '"'));
    }

    @Test
    void aChangeTakesEffectAtOnceAndIsSaved() {
        assertThat(viewed.set("OUTPUT.prefix", "a;b=é", "").status()).isEqualTo(204);
        viewed.bench.show("x1");
        assertThat(viewed.sent).singleElement().asString().startsWith("a;b=é]C0x1");
        assertThat(config).content().isEqualTo("# mine\noutput.prefix=a;b=é\n");
    }

    @Test
    void aChangeThatIsBadOrCannotBeSavedChangesNothing() throws IOException {
        assertThat(viewed.set("reread-ms", "soon", "").body()).contains("'soon' is not a whole number");
        assertThat(viewed.set("nothing", "1", "").body()).contains("unknown setting");
        assertThat(viewed.post("/settings", "key=%zz").status()).isEqualTo(400);
        Files.delete(config);
        Files.createDirectory(config);
        assertThat(viewed.set("output.prefix", "A", "").status()).isEqualTo(400);
        viewed.bench.show("x1");
        assertThat(viewed.sent).singleElement().asString().startsWith("]C0x1");
        assertThat(viewed.scanner.settings()).isEqualTo(Settings.defaults());
    }

    @Test
    void theLockNeedsItsPinWhichIsNeverShown() throws InterruptedException {
        viewed.get("/state");
        viewed.bench.program("lock=Secret77");
        assertThat(viewed.set("reread-ms", "7", "").body()).contains("locked");
        assertThat(viewed.set("reread-ms", "7", "1").body()).contains("the PIN is wrong");
        assertThat(viewed.set("reread-ms", "7", "Secret77").status()).isEqualTo(204);
        assertThat(config).content().contains("lock=Secret77", "reread-ms=7");
        viewed.scanner.configure(viewed.scanner.settings().with("programming", "false"));
        String state = viewed.awaitState("programming is off", () -> viewed.bench.program("unlock=Secret77"));
        assertThat(state + viewed.get("/settings").body())
                .contains("\"locked\":true")
                .doesNotContain("Secret");
    }

    @Test
    void thePageAndLabelsShareOneLimitOnTries() {
        viewed.set("lock", "1234", "");
        viewed.bench.program("unlock=1").program("unlock=2");
        for (int i = 0; i < 3; i++) {
            assertThat(viewed.post("/pin", "pin=9").body()).contains("the PIN is wrong");
        }
        assertThat(viewed.post("/pin", "pin=1234").body()).contains("too many wrong PINs");
        viewed.bench.program("unlock=1234");
        assertThat(viewed.scanner.settings().get("lock")).isEqualTo("1234");
        viewed.bench.pass(60_000);
        assertThat(viewed.set("lock", "", "1234").status()).isEqualTo(204);
        assertThat(viewed.scanner.settings().get("lock")).isEmpty();
    }

    @Test
    void theButtonWorksTheTriggerUnlessThePageIsReadOnly() {
        viewed.set("trigger", "level", "");
        viewed.bench.show("before");
        assertThat(viewed.post("/trigger", "command=start").status()).isEqualTo(204);
        viewed.bench.show("pulled");
        viewed.set("programming", "false", "");
        assertThat(viewed.post("/trigger", "command=start").status()).isEqualTo(403);
        assertThat(viewed.set("programming", "true", "").body()).contains("programming is off");
        viewed.bench.show("after");
        assertThat(viewed.sent).singleElement().asString().contains("pulled");
    }
}
