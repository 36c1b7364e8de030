package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.labels.survey.Codewords;
import org.scanwedge.labels.survey.Outline;

/** Names the characters of a sighting, with a question mark for each that is not legible. */
final class Captions {
    private Captions() {}

    /** The text of the characters before an index. */
    static String text(Outline seen, int end) {
        List<CharacterName> names = seen.symbol().names();
        return IntStream.range(0, end)
                .mapToObj(index -> asLegible(names.get(index), seen, index).text())
                .collect(Collectors.joining());
    }

    /** A part takes its names from the whole symbol where it can, as it may lack what chose its code set. */
    static List<Row.Caption> of(Outline seen, Codewords lead) {
        Codewords symbol = seen.symbol();
        List<CharacterName> own = symbol.names();
        List<CharacterName> known = lead.names();
        int offset = lead.offsetOf(symbol);
        List<Row.Caption> captions = new ArrayList<>();
        for (int index = 0; index < symbol.length(); index++) {
            int at = offset + index;
            boolean same = lead.isWhole()
                    && !symbol.isWhole()
                    && at >= 0
                    && at < lead.length()
                    && lead.value(at) == symbol.value(index);
            CharacterName name = asLegible(same ? known.get(at) : own.get(index), seen, index);
            captions.add(new Row.Caption(
                    seen.character(index), name.caption(), !name.text().isEmpty(), seen.isLegible(index)));
        }
        return captions;
    }

    private static CharacterName asLegible(CharacterName name, Outline seen, int index) {
        if (seen.isValid() || seen.isLegible(index)) {
            return name;
        }
        return new CharacterName("?", "?".repeat(name.text().length()));
    }
}
