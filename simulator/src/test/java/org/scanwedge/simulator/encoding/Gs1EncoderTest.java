package org.scanwedge.simulator.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;

class Gs1EncoderTest {
    private static String read(Barcode label, String form) {
        var typed = new StringBuilder();
        var settings = Settings.defaults().with("output.gs1", form).with("output.suffix", "");
        int[] counts = DoubleStream.concat(
                        DoubleStream.of(12), DoubleStream.concat(Arrays.stream(label.widths()), DoubleStream.of(12)))
                .mapToInt(width -> (int) (40 * width))
                .toArray();
        Decoder.eachScan(settings, message -> typed.append(message.wedge())).scan(0, counts);
        return typed.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(01)09501101530003(17)280229(10)AB12(21)7",
                "(717)123456",
                "(8003)09501101530003",
                "(8003)09501101530003A1",
                "(3910)9781",
                "(11)270100(3105)000340",
                "(423)276250",
                "(7007)270101270102",
                "(8008)2701012359",
                "(8013)1987654Ad4X4bL5ttr2310c2K",
                "(8007)GB82WEST12345698765432",
                "(8010)0950#A-/(8011)10",
                "(8030)a-_1==",
                "(4330)001000-(4300)A%20B",
                "(8006)095011015300030202(7258)1/2",
            })
    void validDataComesBackInBrackets(String data) {
        assertThat(read(Gs1Encoder.encode(data), "brackets")).isEqualTo("]C1" + data);
    }

    @Test
    void inTheSquareFormParenthesesAreData() {
        Barcode label = Gs1Encoder.encode("[17]271231[21]AB(123)CD[10](01)");
        assertThat(read(label, "raw")).isEqualTo("]C11727123121AB(123)CD\03510(01)");
        assertThat(label.text()).isEqualTo("(17)271231(21)AB(123)CD(10)(01)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0109501101530003                | starts with an application identifier
            (01)09501101530004              | (01) at position 1 cannot hold 09501101530004: the check digit must be 3
            (8003)09501101530004            | the check digit must be 3
            (8003)19501101530003            | that digit must be 0
            (01)9501101530003               | (01) at position 1 takes 14 characters, not 13
            (3910)978                       | takes 4 to 18 characters, not 3
            (7007)2701012                   | takes 6 or 12 characters, not 7
            (10)(21)A                       | (10) at position 1 takes 1 to 20 characters, not 0
            (10)A(17)27X231                 | 'X' at position 12; (17) takes a digit there
            (10)A B                         | ' ' at position 6
            (10)A#                          | '#' at position 6
            (10)A😀                         | U+1F600 at position 6
            (10)A[21]B                      | '[' at position 6
            (8010)0950a                     | 'a' at position 11
            (8030)a=b                       | '=' at position 8
            (21)AB(123)CD                   | (123) at position 7 is not a GS1 application identifier; if it is data
            (010)AB                         | (010) at position 1 is not
            (3106)000340                    | is not a GS1 application identifier
            (17)271331                      | not a date
            (17)270229                      | not a date
            (7006)270100                    | not a date
            (7250)19000229                  | not a date
            (7003)2701012400                | not a time
            (8008)27010124                  | hours
            (8008)2701012360                | minutes
            (8013)1987654Ad4X4bL5ttr2310cXK | must be 2K
            (8007)GB83WEST12345698765432    | not an IBAN
            (8004)095A                      | company prefix
            (8006)095011015300030302        | a piece and a total
            (7258)3/2                       | a place and a total
            (4300)100%                      | hex digits
            (4309)18000000010000000000      | latitude
            (8011)01                        | leading zero
            """)
    void invalidDataIsRefusedWithItsPlaceAndCause(String data, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Gs1Encoder.encode(data))
                .withMessageContaining(cause);
    }

    @Test
    void everyCheckInTheTableIsKnownAndRefusesSomething() {
        IntStream.range(0, 10_000)
                .mapToObj(number -> ApplicationIdentifiers.TABLE.at("%04d".formatted(number), 0))
                .filter(format -> format != null)
                .distinct()
                .flatMap(format -> format.components().stream())
                .forEach(component -> component.checks().forEach(check -> {
                    var fillers = component.type() == 'N' ? "0589" : "0%";
                    assertThat(fillers.chars()
                                    .mapToObj(c -> Character.toString(c).repeat(component.longest())))
                            .as(check)
                            .anyMatch(text -> Gs1Checks.fault(check, text) != null);
                }));
    }
}
