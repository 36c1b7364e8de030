package org.scanwedge.labels.gs1;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gs1TitlesTest {
    @ParameterizedTest
    @CsvSource({
        "00, SSCC",
        "01, GTIN",
        "17, USE BY or EXPIRY",
        "3103, NET WEIGHT (kg)",
        "3145, AREA (m²)",
        "7031, PROCESSOR # 1",
        "99, INTERNAL",
        "3106, ''",
        "8110, ''",
        "1, ''"
    })
    void namesAnIdentifier(String identifier, String title) {
        assertThat(Gs1Titles.of(identifier)).isEqualTo(title);
    }
}
