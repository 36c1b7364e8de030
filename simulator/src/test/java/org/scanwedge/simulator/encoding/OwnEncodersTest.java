package org.scanwedge.simulator.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Telepen;

/** The labels that are not left to Okapi, and what DataBar cannot hold. */
class OwnEncodersTest {
    /** The widths are those of zint 2.11.1. */
    @ParameterizedTest
    @CsvSource({
        "DATABAR_EXPANDED, (10)12A(422)123(21)1,"
                + " 1221152221841111131523115212321164313251311411125123641114112233211161321182311",
        "TELEPEN, ?@, 1111111111331111111111113131313111113131313133111111111"
    })
    void theyAreAsZintMakesThem(Symbology symbology, String data, String widths) {
        assertThat(Arrays.stream(Barcode.of(symbology, data).widths())
                        .mapToObj(width -> String.valueOf((int) width))
                        .collect(Collectors.joining()))
                .isEqualTo(widths);
    }

    @Test
    void everyOtherTelepenCharacterIsAsOkapiMakesIt() {
        for (char c = 1; c < 127; c++) {
            assertThat(Barcode.of(Symbology.TELEPEN, String.valueOf(c)).widths())
                    .containsExactly(
                            Barcode.encode(new Telepen(), String.valueOf(c)).widths());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATABAR          | 4006381333932A     | a GTIN of 13 digits
            DATABAR          | (01)20012345678901 | the check digit of 2001234567890 is 9
            DATABAR_LIMITED  | 2001234567890      | begins with 0 or 1
            DATABAR_EXPANDED | 10AB               | starts with an application identifier
            DATABAR_EXPANDED | (17)271331         | (17) at position 1
            DATABAR_EXPANDED | (10)abcdefghijklmnopqrst(21)abcdefghijklmnopqrst | too long for one symbol
            DATABAR_EXPANDED | (91)abcdefghijklmnopqrstabcdefghijklmnopqrst     | too long for one symbol
            """)
    void whatDataBarCannotHoldIsRefusedWithItsCause(Symbology symbology, String data, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Barcode.of(symbology, data))
                .withMessageContaining(cause);
    }
}
