package org.scanwedge.hal.scans;

import java.util.List;
import java.util.function.Supplier;

/**
 * A still picture.
 *
 * @param renderings the ways to see it in grey, row after row, of which each is worth trying if those before show nothing
 */
public record Picture(int width, int height, List<Supplier<byte[]>> renderings) {
    public static Picture of(int width, int height, byte[] grey) {
        return new Picture(width, height, List.of(() -> grey));
    }
}
