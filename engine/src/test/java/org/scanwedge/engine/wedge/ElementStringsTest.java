package org.scanwedge.engine.wedge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;
import org.scanwedge.engine.gs1.Gs1;

class ElementStringsTest {
    private final ElementStrings elements = new ElementStrings(Wedge.MAX_DATA);

    /** A tilde stands for GS, and no result for data that does not split. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            010950110153000310AB~17271231 | (01)09501101530003(10)AB(17)271231
            ~10AB~~17271231~21C~          | (10)AB(17)271231(21)C
            717123456                     | (717)123456
            719NEW~3106000340             | (719)NEW(3106)000340
            17000000                      | (17)000000
            0109501101530004              |
            010950110153000               |
            1727123A                      |
            10~21A                        |
            191                           |
            80                            |
            80A1B                         |
            1                             |
            ~                             |
            """)
    void splits(String data, String bracketed) {
        assertThat(
                        elements.split(data.replace('~', Gs1.GS))
                                ? elements.bracketed().toString()
                                : null)
                .isEqualTo(bracketed);
    }

    @Test
    void holdsTheMostFieldsThatAMessageCanHave() {
        assertThat(elements.split("10A\035".repeat(Wedge.MAX_DATA / 4))).isTrue();
        assertThat(elements.bracketed()).hasToString("(10)A".repeat(Wedge.MAX_DATA / 4));
    }

    @Test
    void twoDigitsSettleHowEveryIdentifierIsSplit() {
        for (int number = 0; number < 10_000; number++) {
            String digits = "%04d".formatted(number);
            var format = ApplicationIdentifiers.TABLE.at(digits, 0);
            var family = ApplicationIdentifiers.TABLE.familyAt(digits, 0);
            if (format != null) {
                assertThat(family.identifierLength()).as(digits).isEqualTo(format.identifierLength());
                assertThat(family.predefinedLength()).as(digits).isEqualTo(format.predefinedLength());
            }
        }
    }
}
