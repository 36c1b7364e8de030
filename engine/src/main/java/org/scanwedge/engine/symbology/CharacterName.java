package org.scanwedge.engine.symbology;

/**
 * What one symbol character is called.
 *
 * @param caption its name in the standard, such as {@code A} or {@code Start B}
 * @param text what it adds to the legible text; empty if it is a guard, a function or a check that is never sent
 */
public record CharacterName(String caption, String text) {
    public static CharacterName ofData(String text) {
        return new CharacterName(text, text);
    }

    public static CharacterName ofFunction(String caption) {
        return new CharacterName(caption, "");
    }

    public static CharacterName ofDigits(int pair) {
        return ofData(pair / 10 + "" + pair % 10);
    }
}
