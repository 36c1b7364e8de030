package org.scanwedge.engine.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.scanwedge.engine.Symbology;

/** An editing rule: {@code KIND PATTERN -> TEMPLATE}. Immutable. */
public final class EditRule {
    /** The most characters in a rule, as it is written. */
    static final int LONGEST = 128;

    static final String DROP = "{drop}";

    private static final String ANY = "any";
    private static final String GS1 = "gs1";

    private final String spelling;
    private final String kind;
    private final Glob pattern;
    private final boolean drops;
    private final List<Piece> template;

    EditRule(String spelling) {
        if (spelling.length() > LONGEST) {
            throw new IllegalArgumentException("the rule has " + spelling.length() + " characters");
        }
        this.spelling = spelling;
        RuleScanner rule = new RuleScanner(spelling);
        kind = kind(rule);
        rule.skipSpaces();
        if (rule.rest().matches("(?s)->(?!\\S*\\s+->).*|")) {
            throw rule.refusal("the pattern is missing (* matches all data)");
        }
        pattern = new Glob(rule);
        if (!rule.take("->")) {
            throw rule.refusal("a space and -> must follow the pattern (a space within it is {x20})");
        }
        rule.skipSpaces();
        drops = rule.rest().strip().equalsIgnoreCase(DROP);
        template = drops ? List.of() : template(rule);
    }

    private static String kind(RuleScanner rule) {
        List<String> kinds = new ArrayList<>(List.of(ANY, GS1));
        for (Symbology symbology : Symbology.values()) {
            kinds.add(symbology.key());
        }
        String word = rule.word();
        String kind = word.toLowerCase(Locale.ROOT);
        if (!kinds.contains(kind)) {
            throw rule.refusal("'" + word + "' is not one of " + String.join(", ", kinds));
        }
        return kind;
    }

    private static List<Piece> template(RuleScanner rule) {
        List<Piece> pieces = new ArrayList<>();
        while (rule.hasMore()) {
            String token = rule.token();
            try {
                pieces.add(Piece.parse(token));
            } catch (IllegalArgumentException e) {
                throw rule.refusal(String.valueOf(e.getMessage()));
            }
        }
        return List.copyOf(pieces);
    }

    /** Whether a message is of the rule's kind and fits its pattern. It may still lack a field that the template names. */
    public boolean fits(Symbology symbology, boolean gs1, CharSequence data) {
        return isFor(symbology, gs1) && pattern.matches(data);
    }

    /** Whether it is for messages of a symbology that do or do not hold GS1 data. */
    public boolean isFor(Symbology symbology, boolean gs1) {
        return kind.equals(ANY) || kind.equals(symbology.key()) || (gs1 && kind.equals(GS1));
    }

    public boolean mayMatch(IntPredicate character, IntPredicate length) {
        return pattern.mayMatch(character, length);
    }

    /** The GS1 fields without which it does not match. */
    public List<String> neededFields() {
        return template.stream()
                .flatMap(piece -> piece instanceof Piece.Field field && !field.optional()
                        ? Stream.of(field.identifier())
                        : Stream.empty())
                .toList();
    }

    /** Whether it surely matches all that another does. */
    public boolean covers(EditRule other) {
        return (kind.equals(ANY) || kind.equals(other.kind))
                && pattern.covers(other.pattern)
                && other.neededFields().containsAll(neededFields());
    }

    public boolean drops() {
        return drops;
    }

    public List<Piece> template() {
        return template;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
