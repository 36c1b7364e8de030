package org.scanwedge.labels.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void markupAndWhatXmlCannotHoldAreEscaped() {
        assertThat(Xml.escape("<a>&Я\0\uD800 \uD83D\uDE00")).isEqualTo("&lt;a&gt;&amp;Я\uFFFD\uFFFD \uD83D\uDE00");
    }

    @Test
    void aPrintedTextWithLettersThatNoFontHasIsLeftOutWithAWarning() throws Exception {
        List<String> warnings = new ArrayList<>();
        Drawing.Text text = new Drawing.Text(0, 15, "A\uDBFF\uDFFD", 12, 0, false, false);
        assertThat(Png.of(new Drawing(40, 20, 300, 0xFFFFFF, List.of(), List.of(text)), warnings::add))
                .isEqualTo(Png.of(new Drawing(40, 20, 300, 0xFFFFFF, List.of(), List.of()), warnings::add));
        assertThat(warnings).singleElement().asString().contains("fontconfig");
    }

    @Test
    void onlyAPrintedDrawingHasItsSizeInMillimetres() {
        assertThat(Svg.of(new Drawing(40, 20, 254, 0, List.of(), List.of()))).contains("width=\"4mm\" height=\"2mm\"");
        assertThat(Svg.of(new Drawing(40, 20, Drawing.SCREEN, 0, List.of(), List.of())))
                .contains("width=\"40\" height=\"20\" viewBox");
    }
}
