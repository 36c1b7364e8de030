package org.scanwedge.simulator;

import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code3Of9;
import uk.org.okapibarcode.backend.Code3Of9Extended;

/** Code 39 from text: plain, in Full ASCII, or with Russian letters. */
final class Code39Encoder {
    private static final String TITLE = Symbology.CODE39.title();
    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
    private static final int ELEMENTS = 9;

    private Code39Encoder() {}

    static Label encode(String data, Encoding encoding) {
        String start = encoding.has(Feature.APPEND) ? " " : "";
        if (encoding.has(Feature.FULL_ASCII)) {
            Unencodable.refuseUnless(c -> c < 128, data, TITLE, c -> "it is not in ASCII");
            Code3Of9Extended symbol = new Code3Of9Extended();
            symbol.setModuleWidthRatio(encoding.ratio());
            symbol.setCheckDigit(
                    encoding.has(Feature.CHECK) ? Code3Of9Extended.CheckDigit.MOD43 : Code3Of9Extended.CheckDigit.NONE);
            return Label.encode(symbol, start + data).withText(data).withGapsAfter(ELEMENTS);
        }
        boolean russian = encoding.has(Feature.CYRILLIC);
        Unencodable.refuseUnless(
                c -> CHARACTERS.indexOf(c) >= 0 || (russian && RussianSpelling.isLetter(c)),
                data,
                TITLE,
                c -> advice(c, russian));
        String content = start + (russian ? RussianSpelling.of(data) : data);
        Code3Of9 symbol = new Code3Of9();
        symbol.setModuleWidthRatio(encoding.ratio());
        symbol.setCheckDigit(encoding.has(Feature.CHECK) ? Code3Of9.CheckDigit.MOD43 : Code3Of9.CheckDigit.NONE);
        Label label = Label.encode(symbol, content);
        // Okapi's line is *, the content, any check character, and *.
        String check = label.text().substring(1 + content.length(), label.text().length() - 1);
        return label.withText(data + check).withGapsAfter(ELEMENTS);
    }

    private static String advice(int c, boolean russian) {
        if (RussianSpelling.isLetter(c)) {
            return "add --cyrillic";
        }
        if (c < 128 && !russian) {
            return "add --full-ascii, or use Code 128";
        }
        return "it holds capitals, digits and " + CHARACTERS.substring(36);
    }
}
