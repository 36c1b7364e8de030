package org.scanwedge.simulator.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Symbology;

class EncodingTest {
    @Test
    void itfHasTheWidthsOfTheStandard() {
        assertThat(Barcode.of(Symbology.ITF, "12", 3).widths())
                .containsExactly(1, 1, 1, 1, 3, 1, 1, 3, 1, 1, 1, 1, 3, 3, 3, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "CODE39, CODE 39, CODE 39R",
        "ITF, 01937, 019378",
        "CODE128, abc, abc",
        "CODABAR, A37859B, A37859+B",
        "EAN13, 978030640615, 9780306406157",
        "UPCE, 0425261, 04252614"
    })
    void checkCharactersAreThoseOfTheStandardsExamples(Symbology symbology, String data, String line) {
        Barcode label = new Encoding(symbology, 2.5, Set.of(Feature.CHECK)).encode(data);
        assertThat(label.text()).isEqualTo(line);
        assertThat(label.widths()).isEqualTo(Barcode.of(symbology, line).widths());
    }

    @ParameterizedTest
    @CsvSource({
        "UPCA, 03600029145+07, 003600029145207",
        "UPCE, 04252614, 0042100005264",
        "UPCE, 0123453, 0012300000451",
        "UPCE, 0123454, 0012340000053",
        "UPCE, 0123457, 0012345000072",
        "CODABAR, B40156D, 40156",
        "CODABAR, 40156, 40156"
    })
    void whatIsSentMayDifferFromWhatIsTyped(Symbology symbology, String typed, String sent) {
        assertThat(Encoders.of(symbology).sent(typed)).isEqualTo(sent);
    }

    @ParameterizedTest
    @EnumSource
    void randomDataAndItsNeighboursMakeDifferentLabels(Symbology symbology) {
        Encoder encoder = Encoders.of(symbology);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            String data = encoder.randomData(random);
            String neighbour = encoder.neighbour(data, random);
            assertThat(encoder.sent(neighbour)).isNotEqualTo(encoder.sent(data));
            assertThat(Barcode.of(symbology, neighbour).widths())
                    .isNotEqualTo(Barcode.of(symbology, data).widths());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ITF     |            | 123                  | even number of digits, not 3
            ITF     | CHECK      | 1234                 | not 5 with the check digit
            ITF     |            | 12x4                 | 'x' at position 3
            ITF     | CYRILLIC   | 12                   | --cyrillic is not for Interleaved 2 of 5
            CODE39  |            | Ab                   | 'b' at position 2; add --full-ascii
            CODE39  |            | A*B                  | '*' at position 2
            CODE39  |            | AЖ                   | 'Ж' U+0416 at position 2; add --cyrillic
            CODE39  | FULL_ASCII | aé                   | 'é' U+00E9 at position 2
            CODE39  | CYRILLIC   | Мир                  | 'и' U+0438 at position 2
            CODE39  | CYRILLIC   | ДА--НЕТ              | '-' at position 4
            CODE39  | CYRILLIC   | ЙЕЪ                  | 'Ъ' U+042A at position 3
            EAN13   |            | 400-6381333931       | '-' at position 4
            EAN13   |            | 97803064061          | 12 digits, or 13 with the check digit, not 11
            EAN13   |            | 9780306406158        | the check digit of 978030640615 is 7, not 8
            EAN13   |            | 9780306406157+123    | 2 or 5 digits, not 3
            EAN13   |            | 9780306406157+1+     | '+' at position 16
            EAN8    |            | 96385074+12          | no add-on
            UPCA    | GS1        | 036000291452         | --gs1 is not for UPC-A
            UPCE    |            | 2425261              | number system, 0 or 1
            UPCE    |            | 0120053              | 01200000005 has more zeros to leave out
            CODABAR |            | A123                 | 'A' at position 1
            CODABAR |            | A1B3D                | 'B' at position 3
            CODABAR |            | AB                   | at least one
            TELEPEN |            | aé                   | position 2; it is not in ASCII
            TELEPEN | NUMERIC    | 123                  | add a leading 0
            TELEPEN | NUMERIC    | 12X4                 | 'X' at position 3
            MSI     |            | 12A                  | digits only
            MSI     | NUMERIC    | 12                   | --numeric is not for MSI
            CODE93  |            | aé                   | position 2; it is not in ASCII
            CODE128 |            | a€                   | '€' U+20AC at position 2
            CODE128 |            | a😀                  | U+1F600 at position 2
            CODE128 |            | aЖ                   | position 2; add --cyrillic
            CODE128 | CYRILLIC   | Жé                   | position 2; it is not in ISO-8859-5
            CODE128 |            | a\\<FNC3>            | position 2
            CODE128 |            | ""                   | at least one
            CODE128 | PROGRAM    | stiching=off         | the nearest is stitching
            CODE128 | PROGRAM    | defaults;inverse=yes | off, on, auto
            CODE128 | PROGRAM    | ;                    | no command
            """)
    void whatCannotBeEncodedAsItIsIsRefused(Symbology symbology, Feature feature, String data, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> new Encoding(symbology, 2.5, feature == null ? Set.of() : Set.of(feature)).encode(data))
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"CODE128, 100", "CODE128, 5000", "CODE39, 257", "ITF, 258"})
    void aLabelTooLongToReadIsRefused(Symbology symbology, int length) {
        String data = (symbology == Symbology.ITF ? "7" : "X").repeat(length);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Barcode.of(symbology, data))
                .withMessageContaining("too long");
    }
}
