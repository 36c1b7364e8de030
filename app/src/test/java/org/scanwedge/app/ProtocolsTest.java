package org.scanwedge.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.serial.Dump;
import org.scanwedge.hal.serial.Protocol;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolsTest {
    @TempDir
    private Path folder;

    private static int simulate(Protocol protocol, String... more) {
        String scanner = "--scanner=" + (protocol == Protocol.TCD1304 ? "sensor" : "laser");
        return Main.execute(Stream.concat(
                        Stream.of("simulate", "--symbology=code39", "--protocol=" + protocol, scanner), Stream.of(more))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource
    void aSimulatedDumpReplays(Protocol protocol) throws Exception {
        Path dump = folder.resolve("dump");
        assertThat(simulate(protocol, "--out=" + dump, "ONE", "TWO")).isZero();
        List<String> heard = new ArrayList<>();
        try (var in = Files.newInputStream(dump)) {
            var decoder = new Decoder(Settings.defaults(), message -> heard.add("" + message.data()));
            new Dump(protocol).read(in, new DecoderFeed(decoder), false);
        }
        assertThat(heard).containsExactly("ONE", "TWO");
        assertThat(Main.execute("replay", "--protocol=" + protocol, dump.toString()))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = "TCD1304", mode = EnumSource.Mode.EXCLUDE)
    @EnabledOnOs(OS.LINUX)
    void aNamedPipeIsReadFromOneWriterAfterAnother(Protocol protocol) throws Exception {
        String pipe = folder.resolve("pipe").toString();
        assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        BarcodeScanner scanner = BarcodeScanner.on(pipe)
                .protocol(protocol.toString())
                .log(line -> {})
                .open(message -> heard.add("" + message.data()));
        try (scanner) {
            for (String label : List.of("ONE", "TWO")) {
                assertThat(simulate(protocol, "--port=" + pipe, label)).isZero();
                assertThat(heard.take()).isEqualTo(label);
            }
        }
    }
}
