package org.scanwedge.simulator.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gs1FieldTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            010950110153000310AB^17271231 | (01)09501101530003 (10)AB (17)271231 | 0
            0109501101530003^^21X^        | (01)09501101530003 (21)X             | 0
            0109501^10A                   | (01)09501 (10)A                      | 1
            3106000340172713              | (3106)000340 (17)2713                | 2
            (01)09^10                     | ((0)1)09 (10)                        | 2
            700327133125611               | (7003)27133125611                    | 1
            70032713312561                | (7003)2713312561                     | 2
            1                             | (1)                                  | 1
            """)
    void faultyDataStillSplits(String data, String fields, int faults) {
        List<Gs1Field> split = Gs1Field.split(data.replace('^', '\035'));
        assertThat(split).map(field -> field.name() + field.value()).containsExactly(fields.split(" "));
        assertThat(split).flatMap(Gs1Field::faults).hasSize(faults);
    }
}
