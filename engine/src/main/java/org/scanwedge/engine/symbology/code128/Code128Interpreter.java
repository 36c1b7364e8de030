package org.scanwedge.engine.symbology.code128;

import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.Verdict;
import org.scanwedge.engine.text.Text;

/** Code 128's code sets and function characters (ISO/IEC 15417, 4.3). */
final class Code128Interpreter implements Interpreter {
    private static final int FNC3 = 96;
    private static final int FNC2 = 97;
    private static final int SHIFT = 98;
    private static final int FNC1 = 102;

    // A set is named by the value that switches to it. In A and B, that same value is FNC4.
    private static final int SET_A = 101;
    private static final int SET_B = 100;
    private static final int SET_C = 99;

    private int set;
    private int modifier;
    private boolean shifted;
    private boolean extendNext;
    private boolean extendAll;
    private boolean programs;
    private boolean appends;

    /** Whether the first symbol character is a letter or a pair of digits, after which FNC1 marks an application. */
    private boolean indicator;

    @Override
    public void read(Symbol symbol, Configuration settings, Content content) {
        set = SET_A - (symbol.value(0) - Code128.START_A);
        modifier = 0;
        shifted = false;
        extendNext = false;
        extendAll = false;
        programs = false;
        appends = false;
        indicator = false;
        for (int i = 1; i < symbol.length() - 2; i++) {
            content.require(take(symbol.value(i), i, settings, content), Refusal.INVALID);
        }
        content.identify('C', modifier);
        // Whatever the settings, what continues a programming label must not be typed: it may hold a PIN.
        content.setAppends(appends && (programs || settings.isOn(Code128Settings.APPEND)));
        Text data = content.data();
        if (programs) {
            content.setKind(Verdict.PROGRAMMING);
            content.require(settings.programming(), Refusal.PROGRAMMING_OFF);
            return;
        }
        content.require(settings.isOn(Code128Settings.ENABLED), Refusal.SYMBOLOGY_OFF);
        if (data.length() == 0) {
            content.require(false, Refusal.INVALID);
            return;
        }
        content.requireLength(data.length(), settings.lengths(Code128Settings.LENGTHS));
        boolean isbt = settings.isOn(Code128Settings.ISBT) && modifier == 0 && !content.appends();
        if (isbt && (data.charAt(0) == '=' || data.charAt(0) == '&')) {
            content.setKind(Verdict.PAIRABLE);
        }
    }

    private boolean take(int value, int position, Configuration settings, Content content) {
        int current = shifted ? SET_A + SET_B - set : set;
        boolean wasShifted = shifted;
        shifted = false;
        Text data = content.data();
        if (current == SET_C && value < 100) {
            indicator |= position == 1;
            data.add((char) ('0' + value / 10)).add((char) ('0' + value % 10));
        } else if (value < FNC3) {
            int code = current == SET_A && value >= 64 ? value - 64 : value + 32;
            boolean extended = extendNext != extendAll;
            indicator |= position == 1 && Character.isLetter(code);
            data.add(extended ? settings.extended(code + 128) : (char) code);
            extendNext = false;
        } else if (value == FNC1) {
            takeFnc1(position, data);
        } else if (value == FNC2) {
            appends = true;
        } else if (value == FNC3) {
            programs = true;
        } else if (value == current) {
            extendAll ^= extendNext;
            extendNext = !extendNext;
        } else {
            shifted = value == SHIFT;
            set = shifted ? set : value;
            // Neither Shift nor a Code character may follow Shift (4.3.4.1).
            return !wasShifted;
        }
        return true;
    }

    /** Annex B counts symbol characters. Printers put a Code character before a first FNC1, so that is allowed. */
    private void takeFnc1(int position, Text data) {
        if (modifier == 0 && data.length() == 0) {
            modifier = 1;
        } else if (position == 2 && indicator) {
            modifier = 2;
        } else {
            data.add(Gs1.GS);
        }
    }
}
