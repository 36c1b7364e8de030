package org.scanwedge.hal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a path leads to, where Java knows only "other". */
public final class FileKind {
    private static final int TYPE_MASK = 0xf000;
    private static final int FIFO = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private FileKind() {}

    public static boolean isPipe(String path) {
        return type(path) == FIFO;
    }

    public static boolean isCharacterDevice(String path) {
        return type(path) == CHARACTER_DEVICE;
    }

    private static int type(String path) {
        try {
            return (int) Files.getAttribute(Path.of(path), "unix:mode") & TYPE_MASK;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return 0;
        }
    }
}
