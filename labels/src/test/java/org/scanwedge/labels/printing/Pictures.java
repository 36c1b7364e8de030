package org.scanwedge.labels.printing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.scanwedge.engine.Decoder;
import org.scanwedge.labels.drawing.Png;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Takes a row of grey levels from what was drawn, knowing nothing of the artwork behind it. */
final class Pictures {
    private static final Pattern BOX = Pattern.compile("M(\\d+) (\\d+)h(\\d+)v(\\d+)h-\\3z");

    private Pictures() {}

    static BufferedImage png(Artwork artwork) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Png.of(artwork.drawing(), warning -> {})));
    }

    static Element parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
    }

    static int[] row(BufferedImage picture, int y) {
        int[] row = new int[picture.getWidth()];
        Arrays.setAll(row, x -> picture.getRGB(x, y) & 0xFF);
        return row;
    }

    /** The row halfway down, one sample for each unit of the view box. */
    static int[] middleRow(Element svg) {
        String[] viewBox = svg.getAttribute("viewBox").split(" ");
        int y = Integer.parseInt(viewBox[3]) / 2;
        int[] row = new int[Integer.parseInt(viewBox[2])];
        Arrays.fill(row, grey(child(svg, "rect")));
        Element path = child(svg, "path");
        BOX.matcher(path.getAttribute("d")).results().forEach(box -> {
            int left = Integer.parseInt(box.group(1));
            int top = Integer.parseInt(box.group(2));
            if (y >= top && y < top + Integer.parseInt(box.group(4))) {
                Arrays.fill(row, left, left + Integer.parseInt(box.group(3)), grey(path));
            }
        });
        return row;
    }

    static Element child(Element svg, String tag) {
        return (Element) svg.getElementsByTagName(tag).item(0);
    }

    /** The widths of light and dark runs, light first. */
    static int[] runs(int[] row) {
        int[] runs = new int[row.length + 1];
        int last = 0;
        for (int grey : row) {
            last += (grey < 128) == (last % 2 == 1) ? 0 : 1;
            runs[last]++;
        }
        return Arrays.copyOf(runs, last + 1);
    }

    /** Holds a row under a laser for a few scans, with white paper on both sides. */
    static void present(int[] row, long startMs, Decoder decoder) {
        int[] page = new int[row.length + 40];
        Arrays.fill(page, 255);
        System.arraycopy(row, 0, page, 20, row.length);
        int[] counts = Arrays.stream(runs(page)).map(run -> 40 * run).toArray();
        for (int scan = 0; scan < 8; scan++) {
            decoder.scan(startMs + 14L * scan, counts);
        }
    }

    private static int grey(Element shape) {
        return Integer.parseInt(shape.getAttribute("fill").substring(5), 16);
    }
}
