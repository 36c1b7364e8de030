package org.scanwedge.hal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scanner.HostCommand;

class SerialCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16540d16550d07           | [START, STOP, BEEP]
            ff1616540d0a             | [START]
            165416550d               | [STOP]
            16 54 0d                 | [START]
            540d550d164d0d16740d1654 | []
            1654070d                 | [BEEP]
            96d48d87                 | []
            """)
    void commandsAreFoundAmongOtherBytesAndAcrossReads(String reads, String wanted) {
        assertHeard(Settings.defaults(), reads, wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LON{CR}    | LOFF{CR}   | 4c4f4c4f4e0d 4c4f 46460d 16540d07 | [START, STOP, BEEP]
            O          | LOFF       | 4c4f4646 4f                       | [STOP, START]
            AAB        | B          | 41414142 42                       | [START, STOP]
            {x07}1     | {xFF}{x07} | 0731 ff07                         | [START, STOP]
            {x16}U{CR} | {x16}T{CR} | 16540d                            | [STOP]
            """)
    void theHostMayHaveCommandsOfItsOwn(String start, String stop, String reads, String wanted) {
        assertHeard(Settings.defaults().with("trigger.start", start).with("trigger.stop", stop), reads, wanted);
    }

    private static void assertHeard(Settings settings, String reads, String wanted) {
        var heard = new ArrayList<HostCommand>();
        var parser = new SerialCommands(() -> SerialCommands.Spelling.of(settings), heard::add);
        for (String read : reads.split(" ")) {
            parser.receive(HexFormat.of().parseHex(read), read.length() / 2);
        }
        assertThat(heard).hasToString(wanted);
    }
}
