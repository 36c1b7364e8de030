package org.scanwedge.engine.symbology.code39;

import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.FullAscii;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.text.Text;

/** Code 39's check character and optional readings (ISO/IEC 16388, annex A). */
final class Code39Interpreter implements Interpreter {
    private static final String BASE_32 = "0123456789BCDFGHJKLMNPQRSTUVWXYZ";

    private final Text raw = new Text(Symbol.MAX_LENGTH);

    /** The check character, if it is sent. */
    private final Text check = new Text(1);

    @Override
    public void read(Symbol symbol, Configuration settings, Content content) {
        boolean checked = !settings.is(Code39Settings.CHECK, "off");
        boolean stripped = settings.is(Code39Settings.CHECK, "strip");
        int characters = symbol.length() - 2;
        int sum = 0;
        raw.clear();
        for (int i = 1; i <= characters - (checked ? 1 : 0); i++) {
            sum += symbol.value(i);
            raw.add(FullAscii.CHARACTERS.charAt(symbol.value(i)));
        }
        char last = FullAscii.CHARACTERS.charAt(symbol.value(characters));
        content.require(settings.isOn(Code39Settings.ENABLED), Refusal.SYMBOLOGY_OFF);
        content.requireLength(characters, settings.lengths(Code39Settings.LENGTHS));
        if (checked) {
            content.requireCheck(last, FullAscii.CHARACTERS.charAt(sum % FullAscii.CHARACTERS.length()));
        }
        content.setControl(settings.controls(Code39Settings.CONTROLS).textFor(raw));
        content.setAppends(settings.isOn(Code39Settings.APPEND) && raw.length() > 0 && raw.charAt(0) == ' ');
        Text data = content.data();
        check.clear().add(last).truncate(checked && !stripped && !content.appends() ? 1 : 0);
        boolean fullAscii = convert(content.appends() ? 1 : 0, settings, data);
        content.identify('A', (checked ? 1 : 0) + (stripped ? 2 : 0) + (fullAscii ? 4 : 0));
        boolean saysSomething = data.length() > 0 || content.appends() || content.control() != null;
        content.require(raw.length() > 0 && saysSomething, Refusal.INVALID);
    }

    /** Returns whether the data was read as Full ASCII. */
    private boolean convert(int from, Configuration settings, Text data) {
        if (settings.isOn(Code39Settings.CODE32) && code32(data)) {
            data.add(check);
            return false;
        }
        if (!settings.is(Code39Settings.RUSSIAN, "off")
                && RussianLetters.convert(
                        raw, from, check, settings.is(Code39Settings.RUSSIAN, "paired"), data.clear())) {
            return false;
        }
        if (settings.isOn(Code39Settings.FULL_ASCII) && fullAscii(from, data.clear())) {
            data.add(check);
            return true;
        }
        data.clear().add(raw, from, raw.length()).add(check);
        return false;
    }

    private boolean fullAscii(int from, Text data) {
        int next = from;
        while (next < raw.length()) {
            char c = raw.charAt(next++);
            if (FullAscii.SHIFTS.indexOf(c) < 0) {
                data.add(c);
            } else if (next < raw.length() && raw.charAt(next) >= 'A') {
                data.add(FullAscii.of(c, raw.charAt(next++)));
            } else {
                return false;
            }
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
