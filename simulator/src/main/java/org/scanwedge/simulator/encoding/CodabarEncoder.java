package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Codabar;

/** Codabar from data between a start and a stop character, A to D. Data typed with neither gets A for both. */
final class CodabarEncoder implements Encoder {
    /** In the order of their values. */
    private static final String DATA = "0123456789-$:/.+";

    private static final String GUARDS = "ABCD";
    private static final int ELEMENTS = 7;

    @Override
    public Symbology symbology() {
        return Symbology.CODABAR;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        int guards = isGuarded(data) ? 1 : 0;
        for (int i = guards; i < data.length() - guards; i++) {
            if (DATA.indexOf(data.charAt(i)) < 0) {
                throw new Unencodable(
                        symbology().title(),
                        data,
                        i,
                        "it holds digits and -$:/.+, with A to D at both ends or at neither");
            }
        }
        if (data.length() == 2 * guards) {
            throw new IllegalArgumentException("Codabar needs at least one character between its start and its stop");
        }
        StringBuilder content = new StringBuilder(guards == 1 ? data : "A" + data + "A");
        if (encoding.has(Feature.CHECK)) {
            int sum = content.chars().map((DATA + GUARDS)::indexOf).sum();
            content.insert(content.length() - 1, DATA.charAt(Math.floorMod(-sum, DATA.length())));
        }
        Codabar symbol = new Codabar();
        symbol.setModuleWidthRatio(encoding.ratio());
        return Barcode.encode(symbol, content.toString())
                .withText(content.substring(1 - guards, content.length() - 1 + guards))
                .withGapsAfter(ELEMENTS);
    }

    @Override
    public String randomData(Random random) {
        String body =
                RandomData.from(random.nextInt(3) == 0 ? DATA : DATA.substring(0, 10), random, random.nextInt(4, 17));
        return RandomData.from(GUARDS, random, 1) + body + RandomData.from(GUARDS, random, 1);
    }

    @Override
    public String neighbour(String data, Random random) {
        StringBuilder changed = new StringBuilder(data);
        int at = random.nextInt(1, data.length() - 1);
        changed.setCharAt(at, DATA.charAt((DATA.indexOf(data.charAt(at)) + random.nextInt(1, 10)) % 10));
        return changed.toString();
    }

    @Override
    public String sent(String data) {
        return isGuarded(data) ? data.substring(1, data.length() - 1) : data;
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return encoding.has(Feature.CHECK) ? List.of("codabar.check=transmit") : List.of();
    }

    private static boolean isGuarded(String data) {
        return data.matches("(?s)[A-D].*[A-D]");
    }
}
