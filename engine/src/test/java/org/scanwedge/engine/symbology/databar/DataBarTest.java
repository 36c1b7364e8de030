package org.scanwedge.engine.symbology.databar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.Decoder;

/** The widths are those of zint 2.11.1, from the first bar to the last. */
class DataBarTest {
    private static final int[] OMNI = modules("111331151274111221215125121112112833212123211");
    private static final int[] TOP = modules("11133115127411122121511");
    private static final int[] BOTTOM = modules("1125121112112833212123211");
    private static final String SENT = "]e00120012345678909\n";

    /** A label whose right half passes the checksum with the left half of the first. */
    private static final int[] OTHER = modules("111114161256111311313213211214118324214211111");

    private static final int[] OTHER_TOP = modules("11111416125611131131321");
    private static final int[] OTHER_BOTTOM = modules("1113211214118324214211111");
    private static final String OTHER_SENT = "]e00100187851502805\n";

    private static final int[] LIMITED = modules("132223212111123112111121122112121123213222211");

    private Bench bench = bench();

    private static Bench bench(String... more) {
        Bench bench = new Bench(more);
        bench.decoder.configure(bench.decoder.settings().with("databar.enabled", "true"));
        return bench;
    }

    private static int[] modules(String widths) {
        return Bench.symbols("modules:" + widths);
    }

    private static int[] gap(int modules) {
        return new int[] {40 * modules};
    }

    private String show(int scans, int[]... rows) {
        Arrays.stream(rows).forEach(row -> bench.show(scans, row));
        return bench.typed.toString();
    }

    /** What a line shows that runs from one element of a label to before another, with the rest blank. */
    private static int[] cut(int[] label, int from, int to) {
        int before = Arrays.stream(label, 0, from).sum();
        int after = Arrays.stream(label, to, label.length).sum();
        return join(new int[] {0, before}, Arrays.copyOfRange(label, from, to), new int[] {after, 0});
    }

    private String sweep(int[]... parts) {
        for (int[] part : parts) {
            int[] counts = Arrays.copyOfRange(part, 1, part.length - 1);
            counts[0] += 600;
            counts[counts.length - 1] += 600;
            for (int i = 0; i < 5; i++) {
                bench.decoder.scan(bench.now += 10, counts);
            }
        }
        return bench.typed.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            (01)00000000000000 | 111112181382117211111111111127119131812111111
            (01)99999999999997 | 121131341382114121123113611111117513511111311
            (01)20012345678909 | 122312114256111141221323111214115531163112111
            (01)00000000000000 | 111111111116163111311112121111111111111616311
            (01)19999999999991 | 124221211121511111112111231111141133211142111
            (01)15012345678907 | 111311124141123112111121122112121123213222211
            (01)98898765432106(3202)012345(15)991231 | 121423212184113422111321162311116431123612111251322364113125121213421123118233214114111
            (01)90012345678908(3103)001750 | 11321512218411341223111141322311463211333131411143236411112412511
            (01)90012345678908(3202)000156 | 11121344118411123314211141322311463211333131411143236411241511121
            (01)90012345678908(3203)022767 | 11321225118411123314211141322311463211333131413123236411215131311
            (01)90012345678908(3922)795 | 1125131131841112351122114221511164331124213341211143641112413114232132131182311
            (01)90012345678908(3932)0401234 | 134111151184113115221211422151116433112421334121114364113322212212531131118233214211311
            (01)90012345678908(3102)099999(11)201209 | 131142141184111321341211422151116433112421334121114364111142141316321112118232141213311
            (01)90012345678908(3201)099999 | 131132142184113113241211422151116433112421334121114364112314212231143131118232224114111
            (01)00012345678905(10)ABC123 | 132511212184112224114111422151115623112421334121114364113322141112316121118232112161322132115346111
            (10)ab-7(21)X9 | 121341141184111317112111216231116433141131343113221364114123122222131224118236321211111
            (10)12A(422)123(21)1 | 1221152221841111131523115212321164313251311411125123641114112233211161321182311
            (91)a"b%c_d e | 143113221184112513113111216231115624231111444211311364112442211122231511118232131612122141322346111
            (10)1 | 121125141184111317112121511124114811115411311
            (10)ab-7 | 131111271184111113225211216231114632151131325111124364111
            """)
    void eachKindAndMethodReadsBothWaysWithOrWithoutLinkage(String data, String widths) {
        for (int[] elements : List.of(modules(widths), reversed(modules(widths)))) {
            assertThat(bench("output.gs1=brackets").show(6, elements)).isEqualTo("]e0" + data + "\n");
            assertThat(new Bench().show(6, elements)).isEmpty();
        }
    }

    @Test
    void aWrongChecksumSendsNothing() {
        int[] swapped = OMNI.clone();
        swapped[2] = OMNI[4];
        swapped[4] = OMNI[2];
        assertThat(show(10, swapped)).isEmpty();
    }

    @Test
    void onlyLimitedNeedsASpaceAndOnlyAfterIt() {
        assertThat(show(6, join(modules("3121"), OMNI, modules("2213")))).isEqualTo(SENT);
        assertThat(bench().show(6, join(modules("31"), LIMITED, modules("41")))).isEmpty();
        assertThat(bench().show(6, join(modules("31"), LIMITED, modules("51")))).isEqualTo("]e00115012345678907\n");
    }

    @Test
    void aWandReadsInOneSwipeAndJoinsNoRows() {
        bench = bench("scanner=wand");
        assertThat(show(1, TOP, TOP, BOTTOM, BOTTOM, OMNI)).isEqualTo(SENT);
    }

    @ParameterizedTest
    @CsvSource({"off, true, false", "on, false, true", "auto, true, true"})
    void lightBarsAreReadWhenAskedFor(String inverse, boolean usual, boolean light) {
        for (int[] label : List.of(OMNI, LIMITED)) {
            String sent = bench().show(6, label);
            assertThat(bench("inverse=" + inverse).show(6, label)).isEqualTo(usual ? sent : "");
            assertThat(bench("inverse=" + inverse).show(6, join(gap(12), label, gap(12))))
                    .isEqualTo(light ? sent : "");
        }
    }

    @Test
    void rowsAreJoinedInAnyOrderAndSentOnceWhileOneStaysInView() {
        assertThat(show(4, TOP, BOTTOM)).isEqualTo(SENT);
        bench.show(200, TOP);
        assertThat(show(4, BOTTOM)).isEqualTo(SENT);
        bench.now += 1000;
        assertThat(show(4, reversed(BOTTOM), reversed(TOP))).isEqualTo(SENT + SENT);
    }

    @Test
    void aRasterThatLeavesTheLabelOnEveryCycleJoinsItsRows() {
        for (int cycle = 0; cycle < 6; cycle++) {
            show(1, TOP, reversed(BOTTOM), gap(1));
        }
        assertThat(bench.typed).hasToString(SENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12113421318411211224231 1121162311115621123612111 11125132236411121541121 1121221171118232123411311"
                        + " 13141114226511142223211 1134141211119223114411211 11126112322911142512111",
                "121134213184112112242321162311115621123612111 113114321232811171122122114512111463223152111"
                        + " 131411142265111422232134141211119223114411211 11126112322911142512111",
                "12113421318411211224232116231111562112361211125132236411121541121"
                        + " 1121221171118232123411331411142265111422232134141211119223114411211 11126112322911142512111",
                "122122233184111233124121162311115621123612111251322364111215411221221171118232123411311"
                        + " 131411142265111422232134141211119223114411211261123229111"
            })
    void expandedRowsAreJoinedHoweverManyPairsEachHas(String rows) {
        for (String row : rows.split(" ")) {
            assertThat(bench.typed).isEmpty();
            bench.show(12, modules(row));
        }
        assertThat(bench.typed).hasToString("]e0019889876543210615991231" + "10AB12\03521123456\n");
    }

    @Test
    void eachRowMustBeSeenAsOftenAsTheSettingsAsk() {
        bench.show(1, TOP);
        assertThat(show(20, BOTTOM)).isEmpty();
        bench = bench("redundancy=4");
        bench.show(3, TOP);
        assertThat(show(20, BOTTOM)).isEmpty();
        assertThat(show(5, TOP)).isEqualTo(SENT);
    }

    @Test
    void theHalvesOfTheTwoLabelsDoPassTheChecksum() {
        assertThat(show(6, TOP, OTHER_BOTTOM)).startsWith("]e001200123").isNotEqualTo(SENT);
    }

    @Test
    void rowsAreNotJoinedAcrossAPauseBlankPaperOrTheEndOfAnAttempt() {
        List<Runnable> breaks = List.of(
                () -> bench.now += 1000,
                () -> show(15, modules("1212".repeat(9) + "1")),
                () -> show(1, gap(1)),
                () -> bench.decoder.forgetLabels());
        for (Runnable between : breaks) {
            bench = bench();
            show(6, TOP);
            between.run();
            assertThat(show(6, OTHER_BOTTOM)).isEmpty();
        }
    }

    @Test
    void rowsAreNotJoinedThatLieSideBySideOrDifferInSize() {
        assertThat(show(12, join(TOP, gap(8), OTHER_BOTTOM))).isEmpty();
        bench = bench();
        assertThat(show(
                        6,
                        TOP,
                        Arrays.stream(OTHER_BOTTOM).map(width -> 3 * width / 2).toArray()))
                .isEmpty();
    }

    @Test
    void theRowsOfAnExpandedSymbolAreNotJoinedIfOneLineShowsBoth() {
        int[] first = modules("121423212184113422111321162311116431123612111");
        int[] second = modules("111411412332811321124312121521311463223152111");
        assertThat(show(
                        12,
                        join(second, gap(6), first),
                        join(first, gap(6), second),
                        join(reversed(second), gap(6), first)))
                .isEmpty();
    }

    @Test
    void twoStackedLabelsSideBySideAreBothSent() {
        assertThat(show(8, join(TOP, gap(9), OTHER_TOP), join(BOTTOM, gap(7), OTHER_BOTTOM))
                        .lines())
                .containsExactlyInAnyOrder(SENT.strip(), OTHER_SENT.strip());
    }

    @Test
    void theNextLabelIsNotJoinedToTheRowsOfTheLast() {
        assertThat(show(6, OTHER_TOP, OTHER_BOTTOM, TOP, BOTTOM)).isEqualTo(OTHER_SENT + SENT);
        bench = bench();
        assertThat(show(6, BOTTOM, TOP, OTHER_BOTTOM, OTHER_TOP)).isEqualTo(SENT + OTHER_SENT);
    }

    @Test
    void aRasterOverTwoLabelsThatTouchJoinsNothing() {
        for (int cycle = 0; cycle < 10; cycle++) {
            show(1, OTHER_BOTTOM, TOP, BOTTOM, OTHER_TOP);
        }
        assertThat(bench.typed).isEmpty();
    }

    @Test
    void theHalvesOfOneRowAreJoinedIfTheyOverlapByACharacter() {
        assertThat(sweep(cut(OMNI, 0, 31), cut(OTHER, 20, 45))).isEmpty();
        bench = bench();
        assertThat(sweep(cut(OMNI, 0, 31), cut(OMNI, 20, 45))).isEqualTo(SENT);
    }

    @Test
    void aHalfThatTheNextLabelSharesDoesNotSendTheLastAgain() {
        bench = bench("reread-ms=100");
        assertThat(sweep(cut(OMNI, 0, 31), cut(OMNI, 20, 45))).isEqualTo(SENT);
        bench.now += 200;
        assertThat(sweep(cut(OMNI, 0, 31))).isEqualTo(SENT);
    }

    @Test
    void halvesThatDoNotOverlapAreJoinedOnlyIfTheyComeInTurn() {
        int[] left = cut(OMNI, 0, 23);
        int[] right = cut(OMNI, 20, 45);
        assertThat(sweep(left, right, left)).isEmpty();
        assertThat(sweep(right)).isEqualTo(SENT);
    }

    @Test
    void readingAndJoiningAllocateNothing() {
        int[] messages = {0};
        Decoder decoder = new Decoder(bench.decoder.settings(), message -> messages[0]++);
        int[][] lines = List.of(
                        TOP,
                        BOTTOM,
                        LIMITED,
                        modules("11321512218411341223111141322311463211333131411143236411112412511"))
                .stream()
                .map(Bench::withMargins)
                .toArray(int[][]::new);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int scan = 0; scan < 20; scan++) {
                decoder.scan(2000L * round + 10 * scan, lines[scan / 5]);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(messages[0]).isEqualTo(30);
    }
}
