package org.scanwedge.labels.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.General;

/** Scans the manual's barcodes as they are drawn in its HTML. */
class ManualTest {
    private static final Pattern CHOICE =
            Pattern.compile("(?s)<h4>(.*?)</h4>.*?(<svg.*?</svg>).*?<figcaption>(.*?)</figcaption>");

    private record Barcode(String caption, boolean markedDefault, int[] row) {
        String key() {
            return caption.split("=")[0];
        }

        String value() {
            return caption.split("=", -1)[1];
        }

        boolean isInverse() {
            return row[0] == 0;
        }

        Settings scannedWith(Settings before) {
            Decoder decoder = new Decoder(before, message -> {
                throw new AssertionError(caption + " was sent as data");
            });
            Pictures.present(row, 0, decoder);
            return decoder.settings();
        }
    }

    private static final List<Barcode> BARCODES = new ArrayList<>();
    private static String html;

    @BeforeAll
    static void takeTheBarcodesFromThePage() throws Exception {
        html = Manual.html();
        Matcher choice = CHOICE.matcher(html);
        while (choice.find()) {
            int[] row = Pictures.middleRow(Pictures.parse(choice.group(2)));
            String caption = choice.group(3).replace("&gt;", ">");
            BARCODES.add(new Barcode(caption, choice.group(1).contains("<mark>"), row));
        }
        assertThat(BARCODES).hasSize(html.split("<svg").length - 1);
    }

    @Test
    void everyBarcodeChangesItsSettingAndNoOther() {
        for (Barcode barcode : BARCODES.subList(1, BARCODES.size())) {
            String other = Catalogue.named(barcode.key()).choices().stream()
                    .map(choice -> choice.value())
                    .filter(value -> !value.equals(barcode.value()))
                    .reduce((first, last) -> last)
                    .orElseThrow();
            boolean hidden = barcode.key().equals("inverse") && other.equals("on");
            Settings before = Settings.defaults().with(barcode.key(), hidden ? "off" : other);
            Settings after = barcode.scannedWith(before);
            assertThat(after)
                    .as(barcode.caption)
                    .isNotEqualTo(before)
                    .isEqualTo(before.with(barcode.key(), barcode.value()));
        }
    }

    @Test
    void thereIsAWayBackToTheDefaultsFromEveryBarcode() {
        Barcode defaults = BARCODES.get(0);
        Barcode inverse =
                BARCODES.stream().filter(Barcode::isInverse).findFirst().orElseThrow();
        assertThat(defaults.caption).isEqualTo("defaults");
        for (Barcode barcode : BARCODES) {
            Settings settings = barcode.scannedWith(Settings.defaults().with("output.prefix", "changed"));
            if (barcode.caption.equals("inverse=on")) {
                settings = inverse.scannedWith(settings);
            }
            Settings sameScanner = Settings.defaults().with("scanner", settings.get("scanner"));
            assertThat(defaults.scannedWith(settings)).as(barcode.caption).isEqualTo(sameScanner);
        }
    }

    @Test
    void everySettingIsThereWithItsDefaultMarked() {
        for (Definition setting : Catalogue.DEFINITIONS) {
            assertThat(html).contains("<code>" + setting.key() + "</code></h3>");
            List<String> marked = BARCODES.stream()
                    .filter(barcode -> barcode.markedDefault && barcode.key().equals(setting.key()))
                    .map(Barcode::value)
                    .toList();
            boolean protects = setting == General.PROGRAMMING || setting == General.LOCK;
            assertThat(marked).as(setting.key()).isEqualTo(protects ? List.of() : List.of(setting.defaultValue()));
        }
    }

    @Test
    void everyBarcodeFitsTheCaptureBoard() {
        assertThat(BARCODES)
                .allSatisfy(barcode -> assertThat(Pictures.runs(barcode.row)).hasSizeLessThan(250));
    }

    /** The gap is worked out from the style sheet: a barcode's own margins, its caption and the padding of its row. */
    @Test
    void barcodesStandInOneColumnFurtherApartThanTheyAreHigh() {
        assertThat(html.split("<div class=\"choice\">"))
                .hasSize(BARCODES.size() + 1)
                .allSatisfy(row -> assertThat(row.split("<svg")).hasSizeLessThanOrEqualTo(2));
        // The column grows for a barcode that is wider, which the page's edge would otherwise cut.
        assertThat(html).contains("grid-template-columns: minmax(0, 1fr) minmax(var(--column), max-content);");
        double paperPadding = sum("\\.choice \\{.*padding: ([\\d.]+)mm 0 ([\\d.]+)mm");
        double screenPadding = sum("\\.choice \\{ padding: (\\d+)px 0 (\\d+)px");
        double captionEm = sum("figcaption \\{.*font-size: ([\\d.]+)em") * sum("body \\{ font: \\d+pt/([\\d.]+)");
        double paperGapMm = paperPadding + captionEm * sum("body \\{ font: (\\d+)pt") * 25.4 / 72;
        double screenGap = screenPadding + captionEm * sum("body \\{.*font-size: (\\d+)px");
        double screenPixels = sum("var\\(--modules\\) \\* (\\d+)px");

        Matcher svg = Pattern.compile("(?s)height=\"([\\d.]+)mm\" viewBox=\"0 0 \\d+ (\\d+)\".*?v(\\d+)h")
                .matcher(html);
        assertThat(svg.results()).hasSameSizeAs(BARCODES).allSatisfy(size -> {
            int height = Integer.parseInt(size.group(2));
            int bars = Integer.parseInt(size.group(3));
            double moduleMm = Double.parseDouble(size.group(1)) / height;
            assertThat(height - bars + paperGapMm / moduleMm).as("on paper").isGreaterThan(bars);
            assertThat(height - bars + screenGap / screenPixels).as("on screen").isGreaterThan(bars);
        });
    }

    /** Adds up the numbers that a pattern captures in the style sheet. */
    private static double sum(String pattern) {
        Matcher style = Pattern.compile(pattern).matcher(html);
        assertThat(style.find()).as(pattern).isTrue();
        return IntStream.rangeClosed(1, style.groupCount())
                .mapToDouble(group -> Double.parseDouble(style.group(group)))
                .sum();
    }

    @Test
    void thePageNeedsNoOtherFile() {
        assertThat(html)
                .doesNotContain("<script", "<link", "src=", "url(", "@import", "<!--")
                .doesNotContainPattern("href=\"[^#]");
    }
}
