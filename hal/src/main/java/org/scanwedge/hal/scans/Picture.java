package org.scanwedge.hal.scans;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A still picture.
 *
 * @param renderings the ways to see it in grey, row after row, of which each is worth trying if those before show nothing
 * @param reflectance for a rendering's index, the same in red light and with 255 for the file's full scale
 */
public record Picture(int width, int height, List<Supplier<byte[]>> renderings, IntFunction<byte[]> reflectance) {
    /** One with no colour. */
    public Picture(int width, int height, List<Supplier<byte[]>> renderings) {
        this(width, height, renderings, index -> renderings.get(index).get());
    }

    public static Picture of(int width, int height, byte[] grey) {
        return new Picture(width, height, List.of(() -> grey));
    }
}
