package org.scanwedge.hal.keyboard;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/** Types a character by its number, as {@code keyboard.fallback} says. */
interface Fallback {
    /** Puts the character's strokes, and returns false if it cannot be typed this way either. */
    boolean put(int codePoint, ByteBuffer strokes);

    /** {@return what a user can do about a character that was not typed} */
    String remedy();

    /** {@return whether a character is typed this way even if the layout has it} */
    default boolean claims(int codePoint) {
        return false;
    }

    static Fallback named(String name, KeyboardLayout layout) {
        return switch (name) {
            case "alt" -> KeypadCode.of(layout.name());
            case "unicode" -> new UnicodeInput(layout);
            default -> new Refusal();
        };
    }

    /** Types nothing. */
    record Refusal() implements Fallback {
        @Override
        public boolean put(int codePoint, ByteBuffer strokes) {
            return false;
        }

        @Override
        public String remedy() {
            return "switch both the host and keyboard.layout to a layout that has it, or set keyboard.fallback";
        }
    }

    /**
     * Windows: with Alt held, 0 and the decimal code on the keypad. The code is that of the ANSI code page of the
     * host's input language, which is taken to be the layout's.
     */
    record KeypadCode(String codePage, String characters) implements Fallback {
        private static final Map<String, String> LAYOUTS_BY_CODE_PAGE = Map.of(
                "windows-1250", "al cz hr hu pl ro si sk",
                "windows-1251", "bg by mk ru ua",
                "windows-1252", "at be br ca ch de dk es fi fo fr gb ie is it latam nl no pt se us",
                "windows-1253", "gr",
                "windows-1254", "tr",
                "windows-1257", "ee lt lv");

        static KeypadCode of(String layout) {
            String country = layout.replaceFirst("\\(.*", "");
            String codePage = LAYOUTS_BY_CODE_PAGE.entrySet().stream()
                    .filter(page -> List.of(page.getValue().split(" ", -1)).contains(country))
                    .map(Map.Entry::getKey)
                    .findAny()
                    .orElse("US-ASCII");
            byte[] codes = new byte[256];
            for (int code = 0; code < codes.length; code++) {
                codes[code] = (byte) code;
            }
            return new KeypadCode(codePage, new String(codes, Charset.forName(codePage)));
        }

        @Override
        public boolean put(int codePoint, ByteBuffer strokes) {
            int code = codePoint == '\ufffd' ? -1 : characters.indexOf(codePoint);
            if (code <= 0) {
                return false;
            }
            strokes.putShort((short) Stroke.keypad(0));
            for (int place = code >= 100 ? 100 : 10; place > 0; place /= 10) {
                strokes.putShort((short) Stroke.keypad(code / place % 10));
            }
            return true;
        }

        @Override
        public String remedy() {
            return "it has no keypad code in " + codePage + ", the layout's code page";
        }

        /** Programs that expect keypad codes, such as Odoo, expect GS as Alt+029. */
        @Override
        public boolean claims(int codePoint) {
            return codePoint == KeyEncoder.GS;
        }
    }

    /** GTK and IBus: Ctrl+Shift+U, the code point in hexadecimal, and a space. */
    record UnicodeInput(KeyboardLayout layout) implements Fallback {
        @Override
        public boolean put(int codePoint, ByteBuffer strokes) {
            boolean typed = codePoint != 0 && putKey('u', Stroke.CTRL | Stroke.SHIFT, strokes);
            int highestBit = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(codePoint);
            for (int shift = highestBit / 4 * 4; typed && shift >= 0; shift -= 4) {
                typed = putDigit(codePoint >> shift & 0xf, strokes);
            }
            return typed && putKey(' ', 0, strokes);
        }

        @Override
        public String remedy() {
            return "keyboard.fallback=unicode needs a layout with Latin letters, and cannot type NUL";
        }

        /** GTK ends the number when Shift is released, so digits that need it, as on AZERTY, come from the keypad. */
        private boolean putDigit(int digit, ByteBuffer strokes) {
            char character = Character.forDigit(digit, 16);
            Way way = layout.way(character);
            if (digit > 9 || (way != null && way.stroke() == Stroke.keyCode(way.stroke()))) {
                return putKey(character, 0, strokes);
            }
            strokes.putShort((short) Stroke.keypad(digit));
            return true;
        }

        private boolean putKey(char character, int modifiers, ByteBuffer strokes) {
            Way way = layout.way(character);
            if (way == null || way.deadKey() != Stroke.NONE) {
                return false;
            }
            strokes.putShort((short) (way.stroke() | modifiers));
            return true;
        }
    }
}
