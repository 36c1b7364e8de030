package org.scanwedge.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a label said. A borrowed view: it and its character sequences are valid only during {@link
 * DecodeListener#onMessage}. Keep a {@link #copy}. Only the engine implements this interface.
 */
public interface Message {
    /** {@return the symbology of the label} */
    Symbology symbology();

    /** {@return the symbology identifier, such as {@code ]C1}, whether or not the wedge string holds it} */
    CharSequence identifier();

    /** {@return the label's data, with GS (29) for an FNC1 separator} */
    CharSequence data();

    /** {@return what a keyboard would type: prefix, identifier, data and suffix, as the settings ask} */
    CharSequence wedge();

    /** {@return the number, from 1, of the scan, frame or picture that completed the message} */
    long scan();

    /** {@return the way in which the line that completed the message ran over the label} */
    default Direction direction() {
        return Direction.FORWARD;
    }

    /** {@return the time that the decoder was given for that line} */
    default long timeMs() {
        return 0;
    }

    /** {@return the digits of an EAN/UPC add-on, which also end the data, or an empty text} */
    default CharSequence addOn() {
        return "";
    }

    /**
     * {@return the value of each application identifier, in the label's order} It is empty unless the data is GS1 data that
     * splits. An identifier that is repeated has its first value. This allocates, and the map may be kept.
     */
    default Map<String, String> gs1Fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        forEachGs1Field((identifier, value) -> fields.put(identifier.toString(), value.toString()));
        return Collections.unmodifiableMap(fields);
    }

    /**
     * Gives the {@link #gs1Fields} without allocating.
     *
     * @param action takes each identifier and its value, which are valid only during that call
     */
    default void forEachGs1Field(BiConsumer<CharSequence, CharSequence> action) {}

    /** {@return an immutable message whose texts are strings} Copies are equal if all that they tell is, the time too. */
    default Message copy() {
        return MessageCopy.of(this);
    }

    /**
     * {@return the key whose {@link Key#text() text} begins at this place in the wedge string, or null}
     *
     * @param index a place in {@link #wedge()}
     */
    @SuppressWarnings("exports") // JSpecify is not needed to compile against the engine.
    @Nullable
    Key keyAt(int index);

    /**
     * {@return whether this character of the wedge string came from the label and not from a setting}
     *
     * @param index a place in {@link #wedge()}
     */
    boolean isLabelData(int index);

    /**
     * {@return a coordinate of the label in its frame, in pixels, or -1 if it is in none} The four corners of its bars come
     * clockwise from the top of its start, each as x and then y.
     *
     * @param index from 0 to 7
     */
    default int corner(int index) {
        return -1;
    }
}
