package org.scanwedge.hal.config;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.hal.text.FileErrors;

/**
 * A small text file as an editor saved it, so that it can be written back the same way. A byte that is no text in its
 * charset is kept as a lone low surrogate, which no text holds.
 */
record TextFile(List<String> lines, Charset charset, String byteOrderMark, String lineEnd) {
    static final TextFile EMPTY = new TextFile(List.of(), StandardCharsets.UTF_8, "", "\n");

    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern STRAY_BYTE = Pattern.compile("[\\x{DC00}-\\x{DCFF}]");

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
        String text = decode(bytes, charset);
        String mark = text.startsWith("\ufeff") ? "\ufeff" : "";
        return new TextFile(
                text.substring(mark.length()).lines().toList(), charset, mark, text.contains("\r\n") ? "\r\n" : "\n");
    }

    static boolean hasStrayBytes(String line) {
        return STRAY_BYTE.matcher(line).find();
    }

    private static String decode(byte[] bytes, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = charset.newDecoder();
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, chars, true);
            for (int i = 0; result.isError() && i < result.length(); i++) {
                chars.put((char) (Character.MIN_LOW_SURROGATE + (in.get() & 0xFF)));
            }
        }
        return chars.flip().toString();
    }

    private byte[] encode() {
        String text = byteOrderMark + String.join(lineEnd, lines) + lineEnd;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher stray = STRAY_BYTE.matcher(text);
        int from = 0;
        for (; stray.find(); from = stray.end()) {
            bytes.writeBytes(text.substring(from, stray.start()).getBytes(charset));
            bytes.write(text.charAt(stray.start()) - Character.MIN_LOW_SURROGATE);
        }
        bytes.writeBytes(text.substring(from).getBytes(charset));
        return bytes.toByteArray();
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
                ByteBuffer bytes = ByteBuffer.wrap(encode());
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
