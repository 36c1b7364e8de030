package org.scanwedge.app;

import java.nio.file.Path;
import java.util.function.Function;
import org.scanwedge.hal.camera.FrameSize;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.view.ViewAddress;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and refuses bad ones in a user's words, where picocli's own name Java's types. */
final class Converters {
    private Converters() {}

    /** Serves the subcommands that have been added so far. */
    static void register(CommandLine line) {
        ITypeConverter<Double> decimal = number(Double::valueOf, "a number, such as 2 or 0.25");
        ITypeConverter<Integer> whole = number(Integer::valueOf, "a whole number up to " + Integer.MAX_VALUE);
        line.registerConverter(double.class, decimal)
                .registerConverter(Double.class, decimal)
                .registerConverter(int.class, whole)
                .registerConverter(Integer.class, whole)
                .registerConverter(long.class, number(Long::valueOf, "a whole number"))
                .registerConverter(Protocol.class, worded(Protocol::named))
                .registerConverter(FrameSize.class, worded(FrameSize::parse))
                .registerConverter(ViewAddress.class, worded(ViewAddress::parse))
                .registerConverter(Path.class, Converters::path);
    }

    private static <T> ITypeConverter<T> number(Function<String, T> parser, String expected) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not " + expected);
            }
        };
    }

    /** For a parser whose refusals are already for users. */
    private static <T> ITypeConverter<T> worded(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    /** An empty name, as from a shell variable that is not set, would be the current folder. */
    private static Path path(String name) {
        if (name.isEmpty()) {
            throw new TypeConversionException("the file's name is empty");
        }
        return Path.of(name);
    }
}
