package org.scanwedge.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;

class EncodingTest {
    @Test
    void itfHasTheWidthsOfTheStandard() {
        assertThat(Label.of(Symbology.ITF, "12", 3).widths())
                .containsExactly(1, 1, 1, 1, 3, 1, 1, 3, 1, 1, 1, 1, 3, 3, 3, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"CODE39, CODE 39, CODE 39R", "ITF, 01937, 019378", "CODE128, abc, abc"})
    void checkCharactersAreThoseOfTheStandardsExamples(Symbology symbology, String data, String line) {
        Label label = new Encoding(symbology, 2.5, Set.of(Feature.CHECK)).encode(data);
        assertThat(label.text()).isEqualTo(line);
        assertThat(label.widths()).isEqualTo(Label.of(symbology, line).widths());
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
                .isThrownBy(() -> Label.of(symbology, data))
                .withMessageContaining("too long");
    }
}
