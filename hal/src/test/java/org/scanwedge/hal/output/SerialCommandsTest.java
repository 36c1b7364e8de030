package org.scanwedge.hal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        var heard = new ArrayList<HostCommand>();
        var parser = new SerialCommands(heard::add);
        for (String read : reads.split(" ")) {
            parser.receive(HexFormat.of().parseHex(read), read.length() / 2);
        }
        assertThat(heard).hasToString(wanted);
    }
}
