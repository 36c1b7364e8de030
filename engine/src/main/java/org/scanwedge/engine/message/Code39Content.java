package org.scanwedge.engine.message;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.code39.Code39Settings;
import org.scanwedge.engine.wedge.Text;

/** Code 39's check character and optional readings (ISO/IEC 16388, annex A). */
final class Code39Content {
    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";

    /** Full ASCII (A.3.1): what %A to %Z stand for. */
    private static final String AFTER_PERCENT = "\033\034\035\036\037;<=>?[\\]^_{|}~\177\0@`\177\177\177";

    private static final String BASE_32 = "0123456789BCDFGHJKLMNPQRSTUVWXYZ";

    private final Text raw = new Text(Symbol.MAX_LENGTH);

    Verdict read(Symbol symbol, Configuration settings, Content content) {
        boolean checked = !settings.is(Code39Settings.CHECK, "off");
        boolean stripped = settings.is(Code39Settings.CHECK, "strip");
        int length = symbol.length() - (checked ? 1 : 0);
        int sum = 0;
        raw.clear();
        for (int i = 0; i < length; i++) {
            sum += symbol.value(i);
            raw.add(CHARACTERS.charAt(symbol.value(i)));
        }
        if (length == 0
                || !settings.enabled(Symbology.CODE39)
                || !settings.lengths(Symbology.CODE39).allows(symbol.length())
                || (checked && sum % CHARACTERS.length() != symbol.value(length))) {
            return Verdict.REFUSED;
        }
        content.control = settings.controls().textFor(raw);
        content.appends = settings.isOn(Code39Settings.APPEND) && raw.charAt(0) == ' ';
        boolean fullAscii = convert(content.appends ? 1 : 0, settings, content.data);
        if (checked && !stripped && !content.appends) {
            content.data.add(CHARACTERS.charAt(symbol.value(length)));
        }
        content.identify('A', (checked ? 1 : 0) + (stripped ? 2 : 0) + (fullAscii ? 4 : 0));
        return content.data.length() > 0 || content.appends || content.control != null ? Verdict.DATA : Verdict.REFUSED;
    }

    /** Returns whether the data was read as Full ASCII. */
    private boolean convert(int from, Configuration settings, Text data) {
        if (settings.isOn(Code39Settings.CODE32) && code32(data)) {
            return false;
        }
        if (!settings.is(Code39Settings.RUSSIAN, "off")
                && RussianLetters.convert(raw, from, settings.is(Code39Settings.RUSSIAN, "paired"), data.clear())) {
            return false;
        }
        if (settings.isOn(Code39Settings.FULL_ASCII) && fullAscii(from, data.clear())) {
            return true;
        }
        data.clear().add(raw, from, raw.length());
        return false;
    }

    private boolean fullAscii(int from, Text data) {
        int next = from;
        while (next < raw.length()) {
            char c = raw.charAt(next++);
            if ("$%/+".indexOf(c) < 0) {
                data.add(c);
                continue;
            }
            int letter = next < raw.length() ? raw.charAt(next++) - 'A' : -1;
            if (letter < 0) {
                return false;
            }
            data.add(
                    switch (c) {
                        case '$' -> (char) (1 + letter);
                        case '+' -> (char) ('a' + letter);
                        case '/' -> (char) ('!' + letter);
                        default -> AFTER_PERCENT.charAt(letter);
                    });
        }
        return true;
    }

    /** The Italian pharmacy code: nine digits, the last a Luhn-like check, in six characters of base 32. */
    private boolean code32(Text data) {
        if (raw.length() != 6) {
            return false;
        }
        int number = 0;
        for (int i = 0; i < raw.length(); i++) {
            int digit = BASE_32.indexOf(raw.charAt(i));
            if (digit < 0) {
                return false;
            }
            number = number * 32 + digit;
        }
        data.add('A');
        int sum = 0;
        for (int place = 0, power = 100_000_000; place < 9; place++, power /= 10) {
            int digit = number / power % 10;
            data.add((char) ('0' + digit));
            sum += place % 2 == 1 ? digit * 2 % 10 + digit / 5 : digit;
        }
        return number < 1_000_000_000 && (sum - number % 10) % 10 == number % 10;
    }
}
