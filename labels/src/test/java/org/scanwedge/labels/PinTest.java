package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.PictureReport;
import org.scanwedge.labels.report.TextReport;

/** Whatever is reported of a label must be the same for two PINs: text, JSON, captions and bars. */
class PinTest extends Inspection {
    private String everything(String recording, String... settings) {
        Report report = inspect(recording, settings);
        return TextReport.of(report) + JsonReport.of(report) + Svg.of(PictureReport.of(report));
    }

    private static Bars label(String commands) {
        return Bars.code128(commands, Bars.FNC3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lock=%s", "unlock=%s", " UNLOCK = %s;reread-ms=9", "reread-ms=9;lock=%s", "lock=%s!"})
    void obeyedRefusedOrIgnored(String commands) {
        for (String setting : new String[] {"programming=true", "programming=false", "lock=other"}) {
            assertThat(everything(label(commands.formatted("QZ4711")).scans(4), setting))
                    .isEqualTo(everything(label(commands.formatted("WK0815")).scans(4), setting))
                    .containsIgnoringCase(commands.formatted("****").replace("!", ""));
        }
    }

    static Stream<UnaryOperator<Bars>> mishaps() {
        return Stream.of(
                bars -> bars.part(1, 6 * 13 - 1), // Cut within the PIN.
                bars -> bars.set(6 * 5 + 1, 700), // A blot on the word.
                bars -> bars.set(6 * 13 + 1, 700), // A blot on the PIN.
                bars -> bars.boxed(200, 1200));
    }

    @ParameterizedTest
    @MethodSource("mishaps")
    void unread(UnaryOperator<Bars> mishap) {
        assertThat(everything(mishap.apply(label("unlock=QZWKQZWK")).scans(4)))
                .contains("NOT READ")
                .doesNotContain("QZ", "WK", ">Q<", ">Z<", ">W<", ">K<");
    }

    @Test
    void otherLabelsAreShownWhole() {
        assertThat(everything(label("reread-ms=4711").scans(4))).contains("reread-ms=4711");
        assertThat(everything(Bars.code128("lock=4711").scans(4)))
                .contains("lock=4711")
                .doesNotContain("****");
    }

    @Test
    void defaultsIsNotSpelledOut() {
        assertThat(everything(label("defaults").scans(4))).contains("It set every setting but scanner.");
    }
}
