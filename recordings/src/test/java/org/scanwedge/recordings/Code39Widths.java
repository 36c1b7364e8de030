package org.scanwedge.recordings;

import java.util.List;
import uk.org.okapibarcode.backend.Code3Of9;
import uk.org.okapibarcode.graphics.Rectangle;

/** The elements of a Code 39 symbol in modules, from Okapi Barcode. */
final class Code39Widths {
    private Code39Widths() {}

    static double[] of(String data) {
        var symbol = new Code3Of9();
        symbol.setModuleWidthRatio(3);
        symbol.setContent(data);
        List<Rectangle> bars = symbol.getRectangles();
        double[] widths = new double[2 * bars.size() - 1];
        for (int i = 0; i < widths.length; i++) {
            Rectangle bar = bars.get(i / 2);
            widths[i] = i % 2 == 0 ? bar.width : bars.get(i / 2 + 1).x - bar.x - bar.width;
        }
        return widths;
    }
}
