package org.scanwedge.engine.wedge;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.KeyText;

/** The output stage: builds the wedge string, and is the view of it that a listener borrows. */
public final class Wedge implements Message {
    /** The most data characters in a message, appended parts included. */
    public static final int MAX_DATA = 4096;

    /** Room for the most data with a long replacement for one GS in eight. */
    private static final int CAPACITY = MAX_DATA * (1 + KeyText.LONGEST / 8);

    private final Text wedge = new Text(CAPACITY);
    private final ElementStrings elements = new ElementStrings(MAX_DATA);

    /** For each character: LABEL, SETTING, or the ordinal of the key that begins there. */
    private final byte[] origins = new byte[CAPACITY];

    private static final byte LABEL = -1;
    private static final byte SETTING = -2;
    private static final Key[] KEYS = Key.values();

    private Symbology symbology = Symbology.CODE128;
    private CharSequence identifier = "";
    private CharSequence data = "";
    private long scan;

    /** How building a message went. */
    public enum Outcome {
        BUILT,
        /** Built raw, since brackets were asked for and the data is not valid GS1. */
        NOT_GS1,
        TOO_LONG
    }

    /** Starts a message. It borrows the identifier and data. */
    public void begin(Symbology from, CharSequence aimIdentifier, CharSequence labelData, long scanNumber) {
        symbology = from;
        identifier = aimIdentifier;
        data = labelData;
        scan = scanNumber;
        wedge.clear();
    }

    public Outcome build(Configuration settings) {
        boolean brackets = settings.is(General.OUTPUT_GS1, "brackets") && "]C1".contentEquals(identifier);
        boolean parsed = brackets && elements.split(data);
        CharSequence body = parsed ? elements.bracketed() : data;
        add(settings.prefix());
        for (int i = 0; settings.isOn(General.OUTPUT_AIM_ID) && i < identifier.length(); i++) {
            add(identifier.charAt(i), SETTING);
        }
        String separator = settings.separator().text();
        boolean plainSeparator = separator.length() == 1 && separator.charAt(0) == Gs1.GS;
        for (int i = 0; i < body.length(); i++) {
            if (wedge.length() > CAPACITY - 2 * KeyText.LONGEST) {
                return Outcome.TOO_LONG;
            }
            if (body.charAt(i) == Gs1.GS && !plainSeparator) {
                add(settings.separator());
            } else {
                add(body.charAt(i), LABEL);
            }
        }
        add(settings.suffix());
        return brackets && !parsed ? Outcome.NOT_GS1 : Outcome.BUILT;
    }

    /** Adds a setting's text. A control function's message is this alone. */
    public void add(KeyText text) {
        for (int i = 0; i < text.text().length(); i++) {
            Key key = text.keyAt(i);
            add(text.text().charAt(i), key == null ? SETTING : (byte) key.ordinal());
        }
    }

    private void add(char c, byte origin) {
        origins[wedge.length()] = origin;
        wedge.add(c);
    }

    @Override
    public @Nullable Key keyAt(int index) {
        int origin = origins[Objects.checkIndex(index, wedge.length())];
        return origin < 0 ? null : KEYS[origin];
    }

    @Override
    public boolean isLabelData(int index) {
        return origins[Objects.checkIndex(index, wedge.length())] == LABEL;
    }

    @Override
    public Symbology symbology() {
        return symbology;
    }

    @Override
    public CharSequence identifier() {
        return identifier;
    }

    @Override
    public CharSequence data() {
        return data;
    }

    @Override
    public CharSequence wedge() {
        return wedge;
    }

    @Override
    public long scan() {
        return scan;
    }
}
