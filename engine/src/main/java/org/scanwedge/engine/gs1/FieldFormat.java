package org.scanwedge.engine.gs1;

import java.util.ArrayList;
import java.util.List;

/** The format of the field behind an application identifier, or behind each of a range of them. Immutable. */
public final class FieldFormat {
    private final String first;
    private final String last;
    private final boolean predefined;
    private final List<Component> components;

    FieldFormat(String row) {
        List<String> words = new ArrayList<>(List.of(row.split(" ", -1)));
        words.removeAll(List.of(""));
        String range = words.remove(0);
        last = range.substring(range.indexOf('-') + 1);
        first = range.substring(0, last.length());
        predefined = words.remove("*");
        List<Component> parsed = new ArrayList<>();
        for (String word : words) {
            parsed.add(Component.parse(word));
        }
        components = List.copyOf(parsed);
    }

    /** Whether the text from this place on agrees with one of these identifiers in so many digits. */
    boolean agrees(CharSequence text, int from, int digits) {
        for (int i = 0; i < digits; i++) {
            if (from + i >= text.length()
                    || text.charAt(from + i) < first.charAt(i)
                    || text.charAt(from + i) > last.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The digits in the identifier. */
    public int identifierLength() {
        return first.length();
    }

    /** The length of a field that needs no separator after it; else 0. */
    public int predefinedLength() {
        return predefined ? components.get(0).longest() : 0;
    }

    /** The most characters in the field. */
    public int greatestLength() {
        int sum = 0;
        for (int i = 0; i < components.size(); i++) {
            sum += components.get(i).longest();
        }
        return sum;
    }

    public List<Component> components() {
        return components;
    }
}
