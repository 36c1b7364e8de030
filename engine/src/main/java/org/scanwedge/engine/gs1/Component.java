package org.scanwedge.engine.gs1;

import java.util.List;

/**
 * A stretch of a GS1 field. Only a field's last component varies in length.
 *
 * @param type N for digits; X, Y and Z for GS1's character sets 82, 39 and 64
 * @param optional whether the field may end before it
 * @param checks the dictionary's names for what else must hold, such as csum or yymmdd
 */
public record Component(char type, int shortest, int longest, boolean optional, List<String> checks) {
    /** Reads the dictionary's notation, such as {@code N13,csum}, {@code X..20} or {@code [N4],hhmi}. */
    static Component parse(String notation) {
        List<String> words = List.of(notation.split(",", -1));
        boolean optional = notation.startsWith("[");
        String form = words.get(0).replace("[", "").replace("]", "");
        boolean varies = form.contains("..");
        int longest = Integer.parseInt(form.substring(varies ? 3 : 1));
        return new Component(form.charAt(0), varies ? 1 : longest, longest, optional, words.subList(1, words.size()));
    }
}
