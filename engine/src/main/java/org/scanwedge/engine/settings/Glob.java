package org.scanwedge.engine.settings;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The pattern of an editing rule. Immutable. */
final class Glob {
    private static final int ANY = -1;
    private static final int DIGIT = -2;
    private static final int RUN = -3;

    /** Each is a character, or one of the wildcards above. */
    private final int[] tokens;

    /** Reads up to the next space. */
    Glob(RuleScanner rule) {
        int[] read = new int[EditRule.LONGEST];
        int count = 0;
        while (rule.isInWord()) {
            String token = rule.token();
            read[count++] = switch (token) {
                case "?" -> ANY;
                case "#" -> DIGIT;
                case "*" -> RUN;
                default -> literal(token, rule);
            };
        }
        tokens = Arrays.copyOf(read, count);
    }

    private static char literal(String token, RuleScanner rule) {
        if (token.length() > 1 && !token.matches("\\{[xX]\\p{XDigit}{2}}")) {
            throw rule.refusal("a pattern takes only {xHH} in braces, not " + token);
        }
        return new KeyText(token).text().charAt(0);
    }

    /**
     * Whether all of the data matches. Only the latest run is ever made longer, since whatever an earlier one might
     * take, that one can take too. So each character of the data costs at most one pass over the pattern.
     */
    boolean matches(CharSequence data) {
        int next = 0;
        int at = 0;
        int afterRun = -1;
        int runEnd = 0;
        while (at < data.length()) {
            if (next < tokens.length && tokens[next] == RUN) {
                afterRun = ++next;
                runEnd = at;
            } else if (next < tokens.length && takes(tokens[next], data.charAt(at))) {
                next++;
                at++;
            } else if (afterRun >= 0) {
                next = afterRun;
                at = ++runEnd;
            } else {
                return false;
            }
        }
        while (next < tokens.length && tokens[next] == RUN) {
            next++;
        }
        return next == tokens.length;
    }

    private static boolean takes(int token, char c) {
        return token == c || token == ANY || (token == DIGIT && c >= '0' && c <= '9');
    }

    /** Whether it matches some data of such characters and such a length. The characters include the digits. */
    boolean mayMatch(IntPredicate character, IntPredicate length) {
        int least = (int) Arrays.stream(tokens).filter(token -> token != RUN).count();
        return Arrays.stream(tokens).allMatch(token -> token < 0 || character.test(token))
                && IntStream.rangeClosed(least, least < tokens.length ? Lengths.LONGEST : least)
                        .anyMatch(length);
    }

    /** Whether it surely matches all that another does. */
    boolean covers(Glob other) {
        // For each number of the other's tokens, whether those of this one so far cover them.
        boolean[] covered = new boolean[other.tokens.length + 1];
        covered[0] = true;
        for (int token : tokens) {
            boolean[] before = covered;
            covered = new boolean[before.length];
            covered[0] = before[0] && token == RUN;
            for (int i = 0; i < other.tokens.length; i++) {
                int its = other.tokens[i];
                covered[i + 1] = token == RUN
                        ? before[i + 1] || covered[i]
                        : before[i]
                                && (its < 0
                                        ? its == token || (token == ANY && its == DIGIT)
                                        : takes(token, (char) its));
            }
        }
        return covered[other.tokens.length];
    }
}
