package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.symbols;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TillSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ean.kinds=                      | '' is not allowed
            ean.kinds=ean13,itf             | 'itf' is not allowed
            trigger.labels=0                | 1 to 8
            trigger.labels=9                | 1 to 8
            trigger.start=                  | 1 to 16 bytes
            trigger.start=é                 | 'é' is not allowed
            trigger.stop=0123456789ABCDE{CR}{LF} | the command has 17 bytes
            """)
    void aBadValueIsRefused(String assignment, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bench.settings(assignment))
                .withMessageContaining(cause);
    }

    @Test
    void noCommandMayBeginTheOtherOnceAllAreSet() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Bench("trigger.start=L", "trigger.stop=LOFF"))
                .withMessageContaining("neither may begin the other");
        Bench bench = new Bench("trigger.start=A", "trigger.stop=B");
        bench.show(6, code128("³trigger.start=B;trigger.stop=A"));
        bench.show(6, code128("³trigger.start=AA"));
        assertThat(bench.decoder.settings().get("trigger.start")).isEqualTo("B");
        assertThat(bench.warnings).singleElement().asString().contains("neither may begin the other");
    }

    /** The label is a batch (10) of so many digits, of which it may have 20. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output.gs1=brackets       | 22 | true
            output.gs1=values         | 22 | true
            edit.1=gs1 * -> {(17)}    | 22 | true
            output.gs1=brackets       | 20 | false
            output.gs1=raw            | 22 | false
            """)
    void aFieldThatIsTooLongGetsAWarningWhereFieldsAreUsed(String setting, int digits, boolean warns) {
        int sum = 105 + 102 + 2 * 10;
        for (int pair = 0; pair < digits / 2; pair++) {
            sum += (3 + pair) * 11;
        }
        Bench bench = new Bench(setting);
        assertThat(bench.show(6, symbols("code128:105,102,10" + ",11".repeat(digits / 2) + "," + sum % 103)))
                .contains("1".repeat(digits));
        assertThat(bench.warnings).hasSize(warns ? 1 : 0).allMatch(line -> line.contains("(10) is too long"));
    }
}
