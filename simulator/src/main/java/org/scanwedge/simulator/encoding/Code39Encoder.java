package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code3Of9;
import uk.org.okapibarcode.backend.Code3Of9Extended;

/** Code 39 from text: plain, in Full ASCII, or with Russian letters. */
final class Code39Encoder implements Encoder {
    private static final String TITLE = Symbology.CODE39.title();
    private static final String SIGNS = "-. $/+%";
    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ" + SIGNS;
    private static final int ELEMENTS = 9;

    @Override
    public Symbology symbology() {
        return Symbology.CODE39;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK, Feature.FULL_ASCII, Feature.CYRILLIC, Feature.APPEND);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        String start = encoding.has(Feature.APPEND) ? " " : "";
        if (encoding.has(Feature.FULL_ASCII)) {
            Unencodable.refuseUnless(c -> c < 128, data, TITLE, c -> "it is not in ASCII");
            Code3Of9Extended symbol = new Code3Of9Extended();
            symbol.setModuleWidthRatio(encoding.ratio());
            symbol.setCheckDigit(
                    encoding.has(Feature.CHECK) ? Code3Of9Extended.CheckDigit.MOD43 : Code3Of9Extended.CheckDigit.NONE);
            return Barcode.encode(symbol, start + data).withText(data).withGapsAfter(ELEMENTS);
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
        Barcode label = Barcode.encode(symbol, content);
        // Okapi's line is *, the content, any check character, and *.
        String check = label.text().substring(1 + content.length(), label.text().length() - 1);
        return label.withText(data + check).withGapsAfter(ELEMENTS);
    }

    @Override
    public String randomData(Random random) {
        return RandomData.digitsOrText(random, SIGNS);
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        List<String> needed = new ArrayList<>();
        if (encoding.has(Feature.FULL_ASCII)) {
            needed.add("code39.full-ascii=true");
        }
        if (encoding.has(Feature.CHECK)) {
            needed.add("code39.check=transmit");
        }
        if (encoding.has(Feature.APPEND)) {
            needed.add("code39.append=true");
        }
        if (encoding.has(Feature.CYRILLIC)) {
            needed.add("code39.russian=" + (RussianSpelling.needsPairs(data) ? "paired" : "on"));
        }
        return needed;
    }

    private static String advice(int c, boolean russian) {
        if (RussianSpelling.isLetter(c)) {
            return "add --cyrillic";
        }
        if (c < 128 && !russian) {
            return "add --full-ascii, or use Code 128";
        }
        return "it holds capitals, digits and " + SIGNS;
    }
}
