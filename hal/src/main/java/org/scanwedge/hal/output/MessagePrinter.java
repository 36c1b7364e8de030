package org.scanwedge.hal.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import org.scanwedge.engine.Direction;
import org.scanwedge.engine.Message;
import org.scanwedge.hal.text.Json;
import org.scanwedge.hal.text.Terminal;

/**
 * Prints messages in UTF-8, as wedge strings or as JSON lines, without allocating. A failed write is an {@link
 * UncheckedIOException}. The stream is never closed.
 */
public final class MessagePrinter implements AutoCloseable {
    /** How a message is printed. */
    public enum Format {
        TEXT,
        JSON
    }

    private static final int CORNER_COORDINATES = 8;

    private final OutputStream out;
    private final Format format;
    private final boolean terminal;
    private final boolean flushEach;
    private final StringBuilder text = new StringBuilder(4096);
    private final ByteBuffer pending = ByteBuffer.allocate(8192);
    private final BiConsumer<CharSequence, CharSequence> fieldAppender = this::appendField;
    private String source = "";
    private boolean hasFields;

    public MessagePrinter(OutputStream out, Format format, boolean terminal, boolean flushEach) {
        this.out = out;
        this.format = format;
        this.terminal = terminal;
        this.flushEach = flushEach || terminal;
    }

    public static MessagePrinter standardOutput(Format format, boolean flushEach) {
        FileOutputStream out = new FileOutputStream(FileDescriptor.out);
        return new MessagePrinter(out, format, Terminal.isStandardOutput(), flushEach);
    }

    public boolean isTerminal() {
        return terminal;
    }

    /** Names the file or port that the next messages come from. */
    public void source(String name) {
        source = name;
    }

    public void send(Message message) {
        CharSequence worded = word(message, message.symbology().key());
        int i = 0;
        while (i < worded.length()) {
            if (pending.remaining() < Utf8.LONGEST) {
                flush();
            }
            i += Utf8.put(worded, i, pending);
        }
        if (flushEach) {
            flush();
        }
    }

    public void flush() {
        try {
            write(pending.flip());
        } finally {
            pending.clear();
        }
    }

    /** {@return what is printed for a message, valid until the next} */
    CharSequence word(Message message, String symbology) {
        text.setLength(0);
        if (format == Format.JSON) {
            appendJson(message, symbology);
        } else if (terminal) {
            appendEscaped(message);
        } else {
            text.append(message.wedge());
        }
        return text;
    }

    void write(ByteBuffer bytes) {
        try {
            out.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
            bytes.position(bytes.limit());
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage(), e));
        }
    }

    @Override
    public void close() {
        flush();
    }

    /** A label can program the prefix and suffix, so of those too only tabs and line ends pass as they are. */
    private void appendEscaped(Message message) {
        CharSequence wedge = message.wedge();
        for (int i = 0; i < wedge.length(); i++) {
            char character = wedge.charAt(i);
            if ((character == '\n' || character == '\r' || character == '\t') && !message.isLabelData(i)) {
                text.append(character);
            } else {
                Terminal.appendEscaped(character, text);
            }
        }
    }

    /** What a no-read text does not have. */
    private void appendLabel(Message message) {
        text.append(",\"direction\":")
                .append(message.direction() == Direction.FORWARD ? "\"forward\"" : "\"backward\"");
        if (message.addOn().length() > 0) {
            Json.appendString(message.addOn(), text.append(",\"addon\":"));
        }
        hasFields = false;
        message.forEachGs1Field(fieldAppender);
        text.append(hasFields ? "}" : "");
    }

    private void appendField(CharSequence identifier, CharSequence value) {
        Json.appendString(identifier, text.append(hasFields ? "," : ",\"gs1\":{"));
        Json.appendString(value, text.append(':'));
        hasFields = true;
    }

    private void appendJson(Message message, String symbology) {
        Json.appendString(source, text.append("{\"source\":"));
        text.append(",\"scan\":").append(message.scan());
        Json.appendString(symbology, text.append(",\"symbology\":"));
        Json.appendString(message.identifier(), text.append(",\"id\":"));
        Json.appendString(message.data(), text.append(",\"data\":"));
        Json.appendString(message.wedge(), text.append(",\"wedge\":"));
        if (!symbology.isEmpty()) {
            appendLabel(message);
        }
        if (message.corner(0) >= 0) {
            for (int i = 0; i < CORNER_COORDINATES; i++) {
                text.append(i == 0 ? ",\"corners\":[" : ",").append(message.corner(i));
            }
            text.append(']');
        }
        text.append("}\n");
    }
}
