package org.scanwedge.engine.wedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.Configuration;

class EditingTest {
    private static final String GS1 = "010950110153000310AB\03517271231";

    private final Wedge wedge = new Wedge();

    private static Configuration configuration(String... assignments) {
        Settings settings = Settings.defaults().with("output.aim-id", "false").with("output.suffix", "");
        for (String assignment : assignments) {
            settings = settings.with(assignment.split("=", 2)[0], assignment.split("=", 2)[1]);
        }
        return Catalogue.parse(settings::get);
    }

    private String edit(String identifier, String data, String... assignments) {
        wedge.begin(Symbology.CODE128, identifier, data, 1);
        Wedge.Outcome outcome = wedge.build(configuration(assignments));
        return outcome == Wedge.Outcome.BUILT ? wedge.wedge().toString() : outcome.name();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            any * -> {3}                       | ABCDE   | C
            any * -> {2..4}                    | ABCDE   | BCD
            any * -> {4..}{..3}                | ABCDE   | DEABC
            any * -> {..-2}/{-1}               | ABCDE   | ABCD/E
            any * -> {-3..-2}{2..-2}{-4..2}    | ABCDE   | CDBCDB
            any * -> <{6}{-6}{9..}{..-9}{4..-4}> | ABCDE | <>
            any * -> {-99..999999999}          | ABCDE   | ABCDE
            any * ->                           | ABCDE   | ''
            any * -> a -> b}                   | X       | a -> b}
            CODE128   ##?  ->{X41}{..}         | 12x     | A12x
            any ##? -> no                      | 1xx     | 1xx
            any ##? -> no                      | 12xx    | 12xx
            any a* -> no                       | ABC     | ABC
            any A{x20}{x2A}{x7B} -> yes        | A *{    | yes
            any A{x2A} -> no                   | AB      | AB
            any ->* -> yes                     | ->A     | yes
            any Ж? -> {2}Я                     | ЖУ      | УЯ
            code39 * -> no                     | A       | A
            gs1 * -> no                        | 10A     | 10A
            any * -> {(10)}                    | 10A     | 10A
            any * -> {Drop}                    | A       | DROPPED
            any * -> {..}                      | {drop}  | {drop}
            """)
    void edits(String rule, String data, String wanted) {
        assertThat(edit("]C0", data, "edit.1=" + rule)).isEqualTo(wanted);
    }

    /** A tilde stands for GS. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {(10)},{(21)?},{(17)?}        | 10A~17271231    | A,,271231
            {(21)?}                       | 1727            | 1727
            {(17)5..6}.{(17)3..4}.{(17)..2} | 17271231      | 31.12.27
            {(10)-2..}/{(10)2}/{(10)9..}  | 10ABC~2177      | BC/B/
            {(17)?1..2}{(11)1..2?}        | 17271231        | 27
            {(310N)}                      | 31130000013102000340 | 000340
            {(310n)}                      | 3202000340      | 3202000340
            {(310n):decimal}              | 3102000340      | 3.40
            {(3100):decimal}              | 3100000340      | 340
            {(310n):decimal}              | 3100000000      | 0
            {(310n):decimal}              | 3103000340      | 0.340
            {(310n):decimal}              | 3105123456      | 1.23456
            {(392n):decimal}              | 39235           | 0.005
            {(393n)..3} {(393n):decimal}  | 393297805       | 978 0.05
            <{(310n)?:decimal}>           | 10A             | <>
            """)
    void takesFields(String template, String data, String wanted) {
        for (String identifier : new String[] {"]C1", "]e0"}) {
            assertThat(edit(identifier, data.replace('~', '\035'), "edit.1=gs1 * -> " + template))
                    .isEqualTo(wanted);
        }
    }

    @Test
    void plainDataHasNoOptionalField() {
        assertThat(edit("]C0", "21A", "edit.1=any * -> <{(21)?}>")).isEqualTo("<>");
    }

    @Test
    void valuesHaveTheSeparatorBetweenEachTwo() {
        assertThat(edit("]C1", GS1, "output.gs1=values")).isEqualTo("09501101530003\035AB\035271231");
        assertThat(edit("]C1", GS1, "output.gs1=values", "output.gs=;")).isEqualTo("09501101530003;AB;271231");
        assertThat(edit("]C1", "1727", "output.gs1=values")).isEqualTo("NOT_GS1");
    }

    @Test
    void keysAndBytesHaveNames() {
        assertThat(edit("]C0", "A", "edit.1=any * -> {cr}{LF}{BackTab}")).isEqualTo("\r\n\033[Z");
        assertThat(IntStream.range(0, 3).mapToObj(wedge::keyAt)).containsExactly(null, null, Key.BACKTAB);
    }

    @ParameterizedTest
    @EnumSource
    void everySymbologyIsAKind(Symbology symbology) {
        wedge.begin(symbology, "]X0", "12", 1);
        wedge.build(configuration("edit.1=" + symbology.key() + " * -> {2}"));
        assertThat(wedge.wedge()).hasToString("2");
    }

    @Test
    void theFirstRuleWhoseFieldsAreThereWins() {
        String[] rules = {"edit.8=any * -> {drop}", "edit.2=gs1 * -> {(21)}", "edit.3=gs1 01* -> {(17)}/{(10)}/{(01)}"};
        assertThat(edit("]C1", GS1, rules)).isEqualTo("271231/AB/09501101530003");
        assertThat(edit("]C1", GS1 + "21X\03521Y", rules)).isEqualTo("X");
        assertThat(edit("]C1", GS1 + "19", rules)).isEqualTo("DROPPED");
    }

    @Test
    void aRuleSeesRawDataAndTheOtherSettingsGoRoundIt() {
        assertThat(edit(
                        "]C1",
                        GS1,
                        "edit.1=gs1 *B{x1D}* -> {19..23}{x1D}",
                        "output.gs1=brackets",
                        "output.gs=|",
                        "output.aim-id=true",
                        "output.prefix=<",
                        "output.suffix=>"))
                .isEqualTo("<]C1AB|17\035>");
        assertThat(wedge.data()).hasToString(GS1);
    }

    @Test
    void whatIsCopiedStaysLabelData() {
        assertThat(edit("]C0", "\t\033", "edit.1=any * -> {1}{Tab}{2}{x1B}")).isEqualTo("\t\t\033\033");
        assertThat(IntStream.range(0, 4).mapToObj(wedge::isLabelData)).containsExactly(true, false, true, false);
        assertThat(IntStream.range(0, 4).mapToObj(wedge::keyAt)).containsExactly(null, Key.TAB, null, null);
    }

    @Test
    void aMessageMayGrowToItsLimitAndNoFurther() {
        String data = "A".repeat(Wedge.MAX_DATA);
        String rule = "edit.1=any * -> " + "{..}".repeat(8) + "{129..}";
        assertThat(edit("]C0", data, rule)).hasSize(36_736);
        assertThat(edit("]C0", data, rule + "x")).isEqualTo("TOO_LONG");
        assertThat(edit("]C0", data, rule + "{..}{F12}".repeat(8))).isEqualTo("TOO_LONG");
    }

    @Property(seed = "1", tries = 1000)
    void aPatternMatchesAsItsRegularExpressionDoes(
            @ForAll @Chars({'a', '1', '?', '#', '*', '*'}) @StringLength(min = 1, max = 6) String pattern,
            @ForAll @Chars({'a', '1', '2'}) @StringLength(max = 6) String data) {
        String regex = pattern.replace("?", ".").replace("#", "\\d").replace("*", ".*");
        assertThat(edit("]C0", data, "edit.1=any " + pattern + " -> yes"))
                .isEqualTo(data.matches(regex) ? "yes" : data);
    }

    @ParameterizedTest
    @CsvSource({"*a, 60, b", "a, 119, b", "*?, 60, b"})
    void noPatternReadsACharacterMoreOftenThanItIsLong(String unit, int times, String end) {
        String pattern = (unit.contains("*") ? "" : "*") + unit.repeat(times) + end;
        int[] reads = {0};
        CharSequence data = new CharSequence() {
            @Override
            public int length() {
                return Wedge.MAX_DATA;
            }

            @Override
            public char charAt(int index) {
                reads[0]++;
                return 'a';
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return "a".repeat(end - start);
            }
        };
        var rule = configuration("edit.1=any " + pattern + " ->").editRules().get(0);
        assertThat(rule.fits(Symbology.CODE128, false, data)).isFalse();
        assertThat(reads[0]).isLessThanOrEqualTo(Wedge.MAX_DATA * pattern.length());
    }

    @Test
    void editingAllocatesNothing() {
        var settings = configuration(
                "edit.1=any *x#? -> {drop}", "edit.2=gs1 * -> {(01)}{Tab}{..-2}{(17)3..}{(310n)?:decimal}");
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JVM itself allocates now and then as it compiles, so the best of several rounds counts.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                wedge.begin(Symbology.CODE128, "]C1", GS1 + "3102000340", 1);
                wedge.build(settings);
                wedge.overlongField();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            qr * -> x            | at character 1, 'qr' is not one of any, gs1, code128
            any                  | at character 4, the pattern is missing
            any -> x             | at character 5, the pattern is missing
            any *                | at character 6, a space and -> must follow
            any *->x             | at character 9, a space and -> must follow
            any A B -> x         | at character 7, a space and -> must follow the pattern (a space within it is {x20})
            any A{Tab} -> x      | at character 6, a pattern takes only {xHH} in braces, not {Tab}
            any * -> a{1..       | at character 11, a brace is not closed
            any * -> {0..}       | at character 10, '0' is not a place
            any * -> {..-0}      | '-0' is not a place
            any * -> {1-3}       | '1-3' is not a place
            any * -> {1...3}     | '.3' is not a place
            any * -> {9999999999} | '9999999999' is not a place
            any * -> {8..3}      | {8..3} ends before it begins
            any * -> {-1..-3}    | ends before it begins
            any * -> {Tab}{Tba}  | at character 15, {Tba} is not a key
            any * -> {}          | {} is not a key
            gs1 * -> {(19)}      | at character 10, (19) is not a GS1 application identifier
            gs1 * -> {(}         | ( is not a GS1 application identifier
            gs1 * -> {(19n)}     | (19n) is not a GS1 application identifier
            gs1 * -> {(3n02)}    | (3n02) is not a GS1 application identifier
            gs1 * -> {(17):decimal} | (17) has no decimal point
            gs1 * -> {(17)0..2}  | '0' is not a place
            gs1 * -> {(17):date} | after (17) may come ?
            any * -> x{drop}     | at character 11, {drop} must be the whole template
            """)
    void aBadRuleIsRefusedWithItsPlaceAndCause(String rule, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with("edit.3", rule))
                .withMessageStartingWith("edit.3: ")
                .withMessageContaining(cause);
    }

    @Test
    void aRuleHasUpTo128Characters() {
        assertThat(edit("]C0", "A", "edit.1=any * -> " + "x".repeat(119))).hasSize(119);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with("edit.1", "any * -> " + "x".repeat(120)))
                .withMessageContainingAll("129", "128");
    }
}
