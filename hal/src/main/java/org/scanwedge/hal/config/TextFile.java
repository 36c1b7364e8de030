package org.scanwedge.hal.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.scanwedge.hal.text.FileErrors;

/** A small text file as an editor saved it, so that it can be written back the same way. */
record TextFile(List<String> lines, Charset charset, String byteOrderMark, String lineEnd) {
    static final TextFile EMPTY = new TextFile(List.of(), StandardCharsets.UTF_8, "", "\n");

    private static final int MOST_BYTES = 1 << 20;

    static TextFile read(Path path) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new IOException(path + ": " + FileErrors.cause(e), e);
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException(path + ": larger than 1 MiB, so not a settings file");
        }
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString();
        if (malformed) {
            throw new IOException(
                    path + ":" + (text + " ").lines().count() + ": not " + charset + " text; save the file as UTF-8");
        }
        String mark = text.startsWith("\ufeff") ? "\ufeff" : "";
        return new TextFile(
                text.substring(mark.length()).lines().toList(), charset, mark, text.contains("\r\n") ? "\r\n" : "\n");
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    TextFile withLines(List<String> changed) {
        return new TextFile(changed, charset, byteOrderMark, lineEnd);
    }

    /** Writes beside the file and renames, so that a kill or a power cut leaves the old file or the new one, whole. */
    void replace(Path path) throws IOException {
        try {
            boolean exists = Files.exists(path);
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling("." + target.getFileName() + ".new");
            Files.deleteIfExists(draft);
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists && old != null) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                ByteBuffer bytes = charset.encode(byteOrderMark + String.join(lineEnd, lines) + lineEnd);
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolderOf(target);
        } catch (IOException e) {
            throw new IOException(path + ": cannot save: " + FileErrors.cause(e), e);
        }
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.getParent())) {
            folder.force(true);
        } catch (IOException e) {
            // Not every system can. The file has been replaced, so the save must not count as failed.
        }
    }
}
