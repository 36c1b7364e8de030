package org.scanwedge.recordings.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import org.scanwedge.recordings.picture.Exif.Orientation;

/** The brightness of a picture, the way up that a viewer shows it. Whole coordinates are the centres of pixels. */
final class Greys {
    private static final int WHITE = 255;

    private final int width;
    private final int height;
    private final char[] levels;

    private Greys(int width, int height) {
        this.width = width;
        this.height = height;
        levels = new char[width * height];
    }

    static Greys of(BufferedImage picture, Orientation orientation) {
        boolean sideways = orientation.isSideways();
        Greys greys = sideways
                ? new Greys(picture.getHeight(), picture.getWidth())
                : new Greys(picture.getWidth(), picture.getHeight());
        int right = orientation.startsAtRight() ? -1 : 1;
        int down = orientation.startsAtBottom() ? -greys.width : greys.width;
        int corner = (right < 0 ? greys.width - 1 : 0) + (down < 0 ? greys.levels.length - greys.width : 0);
        int[] row = new int[picture.getWidth()];
        int[] bands = new int[row.length * picture.getRaster().getNumBands()];
        for (int y = 0; y < picture.getHeight(); y++) {
            readRow(picture, y, row, bands);
            for (int x = 0; x < row.length; x++) {
                greys.levels[corner + (sideways ? y * right + x * down : x * right + y * down)] = (char) row[x];
            }
        }
        return greys;
    }

    /** What is transparent counts as white paper. */
    private static void readRow(BufferedImage picture, int y, int[] row, int[] bands) {
        ColorModel model = picture.getColorModel();
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // getRGB would bend grey by a gamma curve, which moves every edge.
            picture.getRaster().getPixels(0, y, row.length, 1, bands);
            int white = (1 << model.getComponentSize(0)) - 1;
            for (int x = 0; x < row.length; x++) {
                row[x] = model.hasAlpha() ? onPaper(bands[2 * x], bands[2 * x + 1], white) : bands[x];
            }
        } else if (picture.getType() == BufferedImage.TYPE_3BYTE_BGR) { // A photograph, for which getRGB is slow.
            picture.getRaster().getPixels(0, y, row.length, 1, bands);
            for (int x = 0; x < row.length; x++) {
                row[x] = luma(bands[3 * x], bands[3 * x + 1], bands[3 * x + 2]);
            }
        } else {
            picture.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                row[x] = onPaper(luma(row[x] >> 16 & 0xFF, row[x] >> 8 & 0xFF, row[x] & 0xFF), row[x] >>> 24, WHITE);
            }
        }
    }

    private static int luma(int red, int green, int blue) {
        return (299 * red + 587 * green + 114 * blue + 500) / 1000;
    }

    private static int onPaper(int grey, int opacity, int white) {
        return white - (int) ((long) (white - grey) * opacity / white);
    }

    /** {@return a smaller picture, each of whose pixels is the mean of a square of these} */
    Greys reduced(int factor) {
        Greys small = new Greys(width / factor, height / factor);
        for (int y = 0; y < small.height; y++) {
            for (int x = 0; x < small.width; x++) {
                int sum = 0;
                for (int row = y * factor; row < (y + 1) * factor; row++) {
                    for (int column = x * factor; column < (x + 1) * factor; column++) {
                        sum += at(column, row);
                    }
                }
                small.levels[y * small.width + x] = (char) (sum / (factor * factor));
            }
        }
        return small;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int at(int x, int y) {
        return levels[y * width + x];
    }

    boolean contains(Point point) {
        return point.x() > -0.5 && point.y() > -0.5 && point.x() < width - 0.5 && point.y() < height - 0.5;
    }

    /** {@return how far a line goes from a point within the picture until it leaves it, up to a limit} */
    double reach(Point from, Point direction, double limit) {
        double across = (direction.x() > 0 ? width - 1 - from.x() : from.x()) / Math.abs(direction.x());
        double down = (direction.y() > 0 ? height - 1 - from.y() : from.y()) / Math.abs(direction.y());
        return Math.max(
                0, Math.min(limit, Math.min(direction.x() == 0 ? limit : across, direction.y() == 0 ? limit : down)));
    }

    /** {@return the levels at even steps along a line, between pixels too} Beyond the border, its pixels go on. */
    float[] sample(Point start, Point step, int count) {
        float[] line = new float[count];
        for (int i = 0; i < count; i++) {
            double x = within(start.x() + i * step.x(), width - 1);
            double y = within(start.y() + i * step.y(), height - 1);
            int left = (int) x;
            int top = (int) y;
            int right = Math.min(left + 1, width - 1);
            int bottom = Math.min(top + 1, height - 1);
            double above = at(left, top) + (x - left) * (at(right, top) - at(left, top));
            double below = at(left, bottom) + (x - left) * (at(right, bottom) - at(left, bottom));
            line[i] = (float) (above + (y - top) * (below - above));
        }
        return line;
    }

    private static double within(double place, int last) {
        return place < 0 ? 0 : place > last ? last : place;
    }
}
