package org.scanwedge.labels.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void markupAndWhatXmlCannotHoldAreEscaped() {
        assertThat(Xml.escape("<a>&Я\0\uD800 \uD83D\uDE00")).isEqualTo("&lt;a&gt;&amp;Я\uFFFD\uFFFD \uD83D\uDE00");
    }

    @Test
    void missingFontsAndLettersAreAWarning() {
        List<String> warnings = new ArrayList<>();
        Painting.text(() -> true, warnings::add);
        assertThat(warnings).isEmpty();
        Painting.text(() -> false, warnings::add);
        Painting.text(
                () -> {
                    throw new UnsatisfiedLinkError("libfontmanager.so");
                },
                warnings::add);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("fontconfig"));
    }

    @Test
    void missingLibrariesAreAnErrorThatNamesTheWayOut() {
        assertThatIOException()
                .isThrownBy(() -> Painting.png(() -> {
                    throw new UnsatisfiedLinkError("libawt.so");
                }))
                .withMessageContaining(".svg");
    }
}
