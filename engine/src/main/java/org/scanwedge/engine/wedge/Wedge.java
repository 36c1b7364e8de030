package org.scanwedge.engine.wedge;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Direction;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.scan.Corners;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.EditRule;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.KeyText;
import org.scanwedge.engine.settings.Piece;
import org.scanwedge.engine.text.Text;

/** The output stage: builds the wedge string, and is the view of it that a listener borrows. */
public final class Wedge implements Message {
    /** The most data characters in a message, appended parts included. */
    public static final int MAX_DATA = 4096;

    /** Room for the most data with a long replacement for one GS in eight. */
    private static final int CAPACITY = MAX_DATA * (1 + KeyText.LONGEST / 8);

    private static final int LONGEST_ADD_ON = 5;

    private final Text wedge = new Text(CAPACITY);
    private final ElementStrings elements = new ElementStrings(MAX_DATA);

    /** For each character: LABEL, SETTING, or the ordinal of the key that begins there. */
    private final byte[] origins = new byte[CAPACITY];

    private static final byte LABEL = -1;
    private static final byte SETTING = -2;
    private static final Key[] KEYS = Key.values();

    /** Those of the label that ends the message. */
    public final Corners corners = new Corners();

    private Symbology symbology = Symbology.CODE128;
    private CharSequence identifier = "";
    private CharSequence data = "";
    private long scan;
    private Direction direction = Direction.FORWARD;
    private long timeMs;
    private final Text addOn = new Text(LONGEST_ADD_ON);

    /** Whether the data is in the elements. */
    private boolean split;

    /** Whether the settings have asked for a field of it. */
    private boolean fieldsAsked;

    /** How building a message went. */
    public enum Outcome {
        BUILT,
        /** Built raw, since fields were asked for and the data is not valid GS1. */
        NOT_GS1,
        /** An editing rule refuses it. */
        DROPPED,
        TOO_LONG
    }

    /** Takes the line that completes the next message, which has no add-on so far. */
    public void complete(Direction way, long lineMs) {
        direction = way;
        timeMs = lineMs;
        addOn.clear();
    }

    public void setAddOn(CharSequence digits) {
        addOn.clear().add(digits);
    }

    /** Starts a message. It borrows the identifier and data. */
    public void begin(Symbology from, CharSequence aimIdentifier, CharSequence labelData, long scanNumber) {
        symbology = from;
        identifier = aimIdentifier;
        data = labelData;
        scan = scanNumber;
        split = false;
        fieldsAsked = false;
        wedge.clear();
    }

    public Outcome build(Configuration settings) {
        boolean gs1 = "]C1".contentEquals(identifier) || "]e0".contentEquals(identifier);
        split = gs1 && elements.split(data);
        EditRule rule = firstMatch(settings.editRules(), gs1);
        if (rule != null && rule.drops()) {
            return Outcome.DROPPED;
        }
        add(settings.prefix());
        for (int i = 0; settings.isOn(General.OUTPUT_AIM_ID) && i < identifier.length(); i++) {
            add(identifier.charAt(i), SETTING);
        }
        boolean inFields = rule == null && gs1 && !settings.is(General.OUTPUT_GS1, "raw");
        fieldsAsked |= inFields;
        if (rule != null) {
            fill(rule.template(), settings.separator());
        } else {
            CharSequence body = inFields && split ? fields(settings) : data;
            copy(body, 0, body.length(), settings.separator());
        }
        if (isFull()) {
            return Outcome.TOO_LONG;
        }
        add(settings.suffix());
        return inFields && !split ? Outcome.NOT_GS1 : Outcome.BUILT;
    }

    private CharSequence fields(Configuration settings) {
        return settings.is(General.OUTPUT_GS1, "values") ? elements.values() : elements.bracketed();
    }

    /** If building went by the data's fields, lends the identifier of one that is longer than it may be. */
    public @Nullable CharSequence overlongField() {
        int element = split && fieldsAsked ? elements.findOverlong() : -1;
        return element < 0 ? null : elements.identifier(element);
    }

    public void buildNoRead(Configuration settings) {
        corners.clear();
        begin(symbology, "", settings.noRead().text(), 0);
        add(settings.prefix());
        add(settings.noRead());
        add(settings.suffix());
    }

    // Lists are walked by index here, as an iterator would be allocated.
    private @Nullable EditRule firstMatch(List<EditRule> rules, boolean gs1) {
        for (int i = 0; i < rules.size(); i++) {
            EditRule rule = rules.get(i);
            if (rule.fits(symbology, gs1, data) && hasFieldsFor(rule.template(), gs1)) {
                return rule;
            }
        }
        return null;
    }

    /** In GS1 data that does not split, there is no telling that a field is absent. */
    private boolean hasFieldsFor(List<Piece> template, boolean gs1) {
        for (int i = 0; i < template.size(); i++) {
            if (template.get(i) instanceof Piece.Field field) {
                fieldsAsked = true;
                if (find(field) < 0 && (!field.optional() || (gs1 && !split))) {
                    return false;
                }
            }
        }
        return true;
    }

    private int find(Piece.Field field) {
        return split ? elements.find(field.identifier()) : -1;
    }

    private void fill(List<Piece> template, KeyText separator) {
        for (int i = 0; i < template.size() && !isFull(); i++) {
            Piece piece = template.get(i);
            if (piece instanceof Piece.Literal literal) {
                add(literal.text());
            } else if (piece instanceof Piece.Slice slice) {
                copy(data, slice.from(data.length()), slice.to(data.length()), separator);
            } else if (piece instanceof Piece.Field field && find(field) >= 0) {
                addField(field, find(field), separator);
            }
        }
    }

    private void addField(Piece.Field field, int element, KeyText separator) {
        CharSequence value = elements.field(element);
        int from = field.part().from(value.length());
        int to = field.part().to(value.length());
        if (!field.decimal() || from >= to) {
            copy(value, from, to, separator);
            return;
        }
        CharSequence ai = elements.identifier(element);
        int point = to - (ai.charAt(ai.length() - 1) - '0');
        int first = Math.min(from, point - 1);
        while (first < point - 1 && value.charAt(first) == '0') {
            first++;
        }
        for (int i = first; i < to && !isFull(); i++) {
            if (i == point) {
                add('.', SETTING);
            }
            add(i < from ? '0' : value.charAt(i), LABEL);
        }
    }

    /** Adds label data, with the separator for each GS. */
    private void copy(CharSequence from, int start, int end, KeyText separator) {
        boolean plainSeparator =
                separator.text().length() == 1 && separator.text().charAt(0) == Gs1.GS;
        for (int i = start; i < end && !isFull(); i++) {
            if (from.charAt(i) == Gs1.GS && !plainSeparator) {
                add(separator);
            } else {
                add(from.charAt(i), LABEL);
            }
        }
    }

    /** Whether there is no more room for a setting's text and then the suffix. */
    private boolean isFull() {
        return wedge.length() > CAPACITY - 2 * KeyText.LONGEST;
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
    public Direction direction() {
        return direction;
    }

    @Override
    public long timeMs() {
        return timeMs;
    }

    @Override
    public CharSequence addOn() {
        return addOn;
    }

    @Override
    public void forEachGs1Field(BiConsumer<CharSequence, CharSequence> action) {
        if (split) {
            elements.forEach(action);
        }
    }

    @Override
    public String toString() {
        return copy().toString();
    }

    @Override
    public long scan() {
        return scan;
    }

    @Override
    public int corner(int index) {
        return corners.coordinate(index);
    }
}
