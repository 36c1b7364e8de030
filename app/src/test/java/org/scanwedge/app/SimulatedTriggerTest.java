package org.scanwedge.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.ScanClock;
import org.scanwedge.hal.testing.Pty;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SimulatedTriggerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --trigger --scans=2 A B              | pull A release pull B release
            --trigger --play=../samples/gs1.scan | pull 01095011015300031727123110AB12 release
            --scans=2 A                          | A
            --trigger --speed=20 --play ../samples/itf.scan ../samples/code39.scan | pull 15400141288763 release pull PART-4711 release
            """)
    void theTriggerIsHeldDuringEachPass(String options, String wanted, @TempDir Path folder) throws Exception {
        List<String> heard = new ArrayList<>();
        var decoder = new Decoder(Settings.defaults(), message -> heard.add("" + message.data()));
        var host = Protocol.FRAMES.receiver(
                new DecoderFeed(decoder), (bytes, offset, length) -> {}, new ScanClock(() -> 0), new Counters());
        host.reportTriggerTo(pulled -> heard.add(pulled ? "pull" : "release"));
        Path port = folder.resolve("port");
        try (Pty line = new Pty(port)) {
            String[] args = Stream.concat(Stream.of("simulate", "--port=" + port), Stream.of(options.split(" ")))
                    .toArray(String[]::new);
            assertThat(Main.execute(args)).isZero();
            for (byte[] bytes = line.read(); bytes.length > 0; bytes = line.read()) {
                host.receive(bytes, 0, bytes.length);
            }
        }
        assertThat(String.join(" ", heard)).isEqualTo(wanted);
    }
}
