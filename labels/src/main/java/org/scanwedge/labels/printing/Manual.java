package org.scanwedge.labels.printing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.scanwedge.labels.drawing.Xml.escape;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.labels.drawing.Svg;
import org.scanwedge.labels.printing.Dimensions.Bearer;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;

/** The programming manual: one HTML page with a barcode for each choice that the settings' definitions list. */
public final class Manual {
    /** An X of 0.254 mm is whole dots at 300, 600 and 1200 dpi, and keeps most barcodes within a CCD's 80 mm. */
    private static final Dimensions DIMENSIONS = new Dimensions(100, 1, 40, 0, 14, 14, Bearer.NONE, false);

    private static final List<Group> CHAPTERS = Catalogue.GROUPS;

    private Manual() {}

    public static String html() throws IOException {
        return resource("manual.html")
                .replace("/* style */", resource("manual.css"))
                .replace("<!-- contents -->", each(CHAPTERS, Manual::contentsEntry))
                .replace(
                        "<!-- defaults -->",
                        row(
                                "Restore defaults",
                                "Every setting but the kind of scanner goes back to its default, the keyboard layout too",
                                "defaults",
                                false))
                .replace("<!-- chapters -->", each(CHAPTERS, Manual::chapter));
    }

    private static String anchor(Group group) {
        return "chapter-" + (CHAPTERS.indexOf(group) + 1);
    }

    private static String contentsEntry(Group group) {
        String settings = group.definitions().stream().map(Definition::title).collect(Collectors.joining(" · "));
        return "<li><a href=\"#%s\">%s</a><span>%s</span></li>\n"
                .formatted(anchor(group), escape(group.title()), escape(settings));
    }

    private static String chapter(Group group) {
        return """
                <section id="%s">
                <header><h2>%s</h2><p>%s</p></header>
                %s</section>
                """.formatted(
                        anchor(group),
                        escape(group.title()),
                        escape(group.summary()),
                        each(group.definitions(), Manual::setting));
    }

    private static String setting(Definition setting) {
        return """
                <article>
                <h3>%s <code>%s</code></h3>
                <p>%s.</p>
                %s%s</article>
                """.formatted(
                        escape(setting.title()),
                        setting.key(),
                        escape(setting.meaning()),
                        each(setting.choices(), choice -> choice(setting, choice)),
                        afterword(setting));
    }

    private static String choice(Definition setting, Choice choice) {
        boolean isDefault = choice.value().equals(setting.defaultValue());
        String title = escape(choice.title()) + (isDefault ? " <mark>Default</mark>" : "");
        return row(title, choice.explanation(), setting.key() + "=" + choice.value(), false);
    }

    /** How to set what has no barcode here, and the way out of the choices that keep this manual from working. */
    private static String afterword(Definition setting) {
        return switch (setting.key()) {
            case "inverse" -> row("Back to dark bars", "Scan this one to undo “Light bars only”", "inverse=off", true);
            case "redundancy" -> """
                    <p class="caution">With a wand, first set the kind of scanner to Wand. Otherwise its one swipe is
                    never confirmed, not even on these pages.</p>
                    """;
            case "programming" -> """
                    <p>This is on by default. To turn it off, put this line in the settings file and restart:</p>
                    <pre>programming=false</pre>
                    <p class="caution">No label can turn programming on again, which is why there is no barcode for it
                    here. Remove the line and restart the scanner.</p>
                    """;
            case "lock" -> """
                    <p>There is no PIN by default. One printed in every manual would protect nothing, so make a pair of
                    labels with your own, and keep them away from the scanner’s users:</p>
                    <pre>scanwedge label --program 'lock=4711' --out lock.png
                    scanwedge label --program 'unlock=4711' --out unlock.png</pre>
                    <p class="caution">While locked, even Restore defaults is refused. If the PIN is lost, remove the
                    <code>lock</code> line from the settings file and restart the scanner.</p>
                    """;
            default -> setting.isOpenEnded() ? otherValues(setting) : "";
        };
    }

    private static String otherValues(Definition setting) {
        return """
                <p class="other">For another value:
                <code>scanwedge label --program '%s=<i>value</i>' --out set.png</code><br>It takes %s.</p>
                """.formatted(setting.key(), escape(setting.allowed()));
    }

    private static String row(String titleHtml, String explanation, String commands, boolean inverse) {
        Artwork artwork = new Artwork(Encoding.code128(Feature.PROGRAM).encode(commands), DIMENSIONS, inverse);
        return """
                <div class="choice">
                <div><h4>%s</h4><p>%s.</p></div>
                <figure style="--modules:%s">%s<figcaption>%s</figcaption></figure>
                </div>
                """.formatted(
                        titleHtml, escape(explanation), artwork.width, Svg.of(artwork.drawing()), escape(commands));
    }

    private static <T> String each(List<T> items, Function<T, String> html) {
        return items.stream().map(html).collect(Collectors.joining());
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Manual.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
