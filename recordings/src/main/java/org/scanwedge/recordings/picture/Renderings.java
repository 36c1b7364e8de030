package org.scanwedge.recordings.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.scanwedge.hal.scans.Picture;
import org.scanwedge.recordings.picture.Exif.Orientation;

/** Turns a picture into 8-bit grey, the way up that a viewer shows it, in each way that may show a label. */
final class Renderings {
    private static final int WHITE = 255;

    /** Red light is tried if it makes some pixel so much lighter or darker. */
    private static final int COLOURFUL = 24;

    private final BufferedImage image;
    private final Orientation orientation;
    private final int width;
    private final int height;
    private final int[] row;
    private final int[] bands;

    /** The lightest level of a picture of more than 8 bits, which may use few of them. */
    private final int lightest;

    private boolean colourful;
    private boolean transparent;

    private Renderings(BufferedImage image, Orientation orientation) {
        this.image = image;
        this.orientation = orientation;
        width = orientation.isSideways() ? image.getHeight() : image.getWidth();
        height = orientation.isSideways() ? image.getWidth() : image.getHeight();
        row = new int[image.getWidth()];
        bands = new int[row.length * image.getRaster().getNumBands()];
        int depth = image.getColorModel().getComponentSize(0);
        lightest = isGrey() && depth > Byte.SIZE ? findLightest() : (1 << depth) - 1;
    }

    /**
     * Brightness on white paper comes first. Then red light, for which green or blue bars on red are printed, and in which
     * a red line beside a label vanishes. Then a black ground, for white bars on a transparent one.
     */
    static Picture of(BufferedImage image, Orientation orientation) {
        Renderings picture = new Renderings(isDeepGrey(image) ? inSixteenBits(image) : image, orientation);
        byte[] usual = picture.render(false, WHITE);
        List<Supplier<byte[]>> all = new ArrayList<>(List.of(() -> usual));
        if (picture.colourful) {
            all.add(() -> picture.render(true, WHITE));
        }
        if (picture.transparent) {
            all.add(() -> picture.render(false, 0));
        }
        return new Picture(picture.width, picture.height, all, index -> {
            boolean onBlack = picture.transparent && index == all.size() - 1;
            return picture.unstretched(picture.render(true, onBlack ? 0 : WHITE));
        });
    }

    private static boolean isDeepGrey(BufferedImage image) {
        return image.getColorModel().getNumColorComponents() == 1
                && (image.getColorModel().getComponentSize(0) > Short.SIZE
                        || image.getRaster().getTransferType() == DataBuffer.TYPE_FLOAT);
    }

    /** A TIFF's levels may be unsigned 32-bit numbers, or fractions, of which white is 1 or else the greatest. */
    private static BufferedImage inSixteenBits(BufferedImage deep) {
        int width = deep.getWidth();
        int height = deep.getHeight();
        float[] levels = deep.getRaster().getSamples(0, 0, width, height, 0, (float[]) null);
        boolean whole = deep.getRaster().getTransferType() == DataBuffer.TYPE_INT;
        float white = 1;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = levels[i] >= 0 ? levels[i] : whole ? levels[i] + 0x1p32f : 0;
            white = Math.max(white, levels[i]);
        }
        for (int i = 0; i < levels.length; i++) {
            levels[i] = levels[i] / white * Character.MAX_VALUE;
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSamples(0, 0, width, height, 0, levels);
        return image;
    }

    /** Takes back the stretching of a picture that uses few of its levels. */
    private byte[] unstretched(byte[] grey) {
        double used = lightest / (Math.pow(2, image.getColorModel().getComponentSize(0)) - 1);
        for (int i = 0; i < grey.length; i++) {
            grey[i] = (byte) Math.round((grey[i] & 0xFF) * used);
        }
        return grey;
    }

    private boolean isGrey() {
        return image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    private int findLightest() {
        int most = 1;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int level : image.getRaster().getSamples(0, y, row.length, 1, 0, row)) {
                most = Math.max(most, level);
            }
        }
        return most;
    }

    private byte[] render(boolean inRed, int ground) {
        byte[] grey = new byte[width * height];
        int right = orientation.startsAtRight() ? -1 : 1;
        int down = orientation.startsAtBottom() ? -width : width;
        int corner = (right < 0 ? width - 1 : 0) + (down < 0 ? grey.length - width : 0);
        int perColumn = orientation.isSideways() ? down : right;
        int perRow = orientation.isSideways() ? right : down;
        for (int y = 0; y < image.getHeight(); y++) {
            readRow(y, inRed, ground);
            for (int x = 0; x < row.length; x++) {
                grey[corner + y * perRow + x * perColumn] = (byte) row[x];
            }
        }
        return grey;
    }

    private void readRow(int y, boolean inRed, int ground) {
        ColorModel model = image.getColorModel();
        if (isGrey()) {
            // getRGB would bend grey by a gamma curve, which moves every edge.
            image.getRaster().getPixels(0, y, row.length, 1, bands);
            int step = model.getNumComponents();
            long opaque = (1L << model.getComponentSize(step - 1)) - 1;
            for (int x = 0; x < row.length; x++) {
                int grey = lightest == WHITE ? bands[step * x] : (int) ((long) WHITE * bands[step * x] / lightest);
                row[x] = model.hasAlpha() ? over(ground, grey, (int) (WHITE * (long) bands[2 * x + 1] / opaque)) : grey;
            }
        } else if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) { // A photograph, for which getRGB is slow.
            image.getRaster().getPixels(0, y, row.length, 1, bands);
            for (int x = 0; x < row.length; x++) {
                row[x] = level(inRed, bands[3 * x], bands[3 * x + 1], bands[3 * x + 2]);
            }
        } else {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                row[x] = over(
                        ground, level(inRed, row[x] >> 16 & 0xFF, row[x] >> 8 & 0xFF, row[x] & 0xFF), row[x] >>> 24);
            }
        }
    }

    private int level(boolean inRed, int red, int green, int blue) {
        int luma = (299 * red + 587 * green + 114 * blue + 500) / 1000;
        colourful |= Math.abs(red - luma) > COLOURFUL;
        return inRed ? red : luma;
    }

    private int over(int ground, int grey, int opacity) {
        transparent |= opacity < WHITE;
        return ground + (grey - ground) * opacity / WHITE;
    }
}
