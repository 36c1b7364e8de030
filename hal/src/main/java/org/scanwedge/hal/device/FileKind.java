package org.scanwedge.hal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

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

    /** {@return what tells a file from one that takes its name, or null if there is none} */
    public static @Nullable Object identity(String path) {
        try {
            return Files.readAttributes(Path.of(path), BasicFileAttributes.class)
                    .fileKey();
        } catch (IOException e) {
            return null;
        }
    }

    private static int type(String path) {
        try {
            return (int) Files.getAttribute(Path.of(path), "unix:mode") & TYPE_MASK;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return 0;
        }
    }
}
