package org.scanwedge.app;

import static org.scanwedge.app.Problems.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.text.FileErrors;

/** Checks where a command's result is to go, and writes it so that a failure is never silent. */
final class Outputs {
    private Outputs() {}

    static boolean isStandardOutput(Path file) {
        return file.toString().equals("-");
    }

    static boolean hasEnding(Path file, String... endings) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(endings).anyMatch(name::endsWith);
    }

    /** Tells the format of a picture from its name, and refuses any but SVG and PNG. */
    static boolean isSvg(Path picture) {
        require(hasEnding(picture, ".png", ".svg"), picture + ": the name must end in .png or .svg");
        return hasEnding(picture, ".svg");
    }

    /** Refuses an output that would replace an input, under whatever name or link. */
    static void requireDistinct(@Nullable Path output, @Nullable Path input, String role) throws IOException {
        if (output != null && input != null && Files.exists(output) && Files.exists(input)) {
            require(!Files.isSameFile(output, input), output + ": that is " + role + "; give the output another name");
        }
    }

    static void write(Path file, byte[] content) throws IOException {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileErrors.cause(e), e);
        }
    }

    /** Prints to standard output, whose stream keeps its errors to itself unless asked. */
    static void print(CharSequence text) throws IOException {
        System.out.print(text);
        if (System.out.checkError()) {
            throw new IOException("cannot write the output");
        }
    }
}
