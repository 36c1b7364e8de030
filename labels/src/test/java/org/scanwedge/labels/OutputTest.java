package org.scanwedge.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.scanwedge.labels.diagnosis.Report;
import org.scanwedge.labels.drawing.Png;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.report.JsonReport;
import org.scanwedge.labels.report.PictureReport;
import org.scanwedge.labels.report.TextReport;
import org.xml.sax.InputSource;

class OutputTest extends Inspection {
    /** Code A and ESC, then Code B and markup. */
    private static final Bars MARKUP = Bars.code128("\"<a>&", 101, 91, 100);

    @Test
    void textEscapesControlsAndDisclaimsVerification() {
        assertThat(TextReport.of(inspect(MARKUP.scans(2))))
                .contains("READ  Code 128 \"\\x1b\"<a>&\"", "1 forwards, 1 backwards", "grade 4 (A)")
                .contains("not a calibrated verification")
                .doesNotContain("\033");
    }

    @Test
    void jsonHoldsEveryField() {
        Report report = inspect(MARKUP.scans(2));
        assertThat(JsonReport.of(report).replaceFirst("\"source\":\"[^\"]*\",", ""))
                .isEqualToIgnoringNewLines("""
                {"scans":2,"sent":1,"messages":[{"scan":1,"symbology":"code128","id":"]C0","data":"\\u001b\\"<a>&"}],
                "labels":[{"status":"read","symbology":"code128","data":"\\u001b\\"<a>&",
                "scans":{"first":1,"last":2,"seen":2,"forward":1,"backward":1},"problems":[],
                "quality":{"scans":2,"whole":true,"decodability":1.0,"grade":4,
                "start_quiet_zone":{"value":12.0,"result":"pass"},"stop_quiet_zone":{"value":12.0,"result":"pass"},
                "ink_spread":{"value":0.0,"result":"pass"}},"verdict":"pass"}],"truncated":false,"problems":[],"verdict":"pass",
                "note":"Grades are from widths alone; this is not a calibrated verification."}""");
    }

    @Test
    void svgKeepsLabelTextAsText() throws Exception {
        var text = new InputSource(new StringReader(Svg.of(PictureReport.of(inspect(MARKUP.scans(2))))));
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text);
        assertThat(svg.getElementsByTagName("a").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("\\x1b\"<a>&", "Start B", "Code A", "Stop");
    }

    @Test
    void pngMarksTheFailingPlace() throws Exception {
        assertThat(hasMark(inspect(MARKUP.boxed(200, 1200).scans(2)))).isTrue();
        assertThat(hasMark(inspect(MARKUP.scans(2)))).isFalse();
    }

    private static boolean hasMark(Report report) throws Exception {
        var image = ImageIO.read(new ByteArrayInputStream(Png.of(PictureReport.of(report), warning -> {})));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return Arrays.stream(pixels).filter(pixel -> pixel == 0xFFFFD9D9).count() > 1000;
    }

    @Test
    void drawsARecordingWithNoSymbolOrNoScan() throws Exception {
        assertThat(Svg.of(PictureReport.of(inspect("10 20 30\n0 0\n")))).contains("NO SYMBOL");
        assertThat(Svg.of(PictureReport.of(inspect("")))).contains("holds no scan");
    }
}
