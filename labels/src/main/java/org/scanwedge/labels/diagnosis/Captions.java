package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Outline;

/** Names the characters of a sighting, with a question mark for each that is not legible. */
final class Captions {
    private Captions() {}

    /** What is legible from each guard inwards, with a gap between. What both ends may show is given once. */
    static String ofEnds(Track label) {
        String head = label.longestFrom(End.START)
                .map(one -> fromGuard(one.outline(), End.START))
                .orElse("");
        String tail = label.longestFrom(End.STOP)
                .map(one -> fromGuard(one.outline(), End.STOP))
                .orElse("");
        int shared = head.contains(tail) ? tail.length() : Math.min(head.length(), tail.length());
        while (!head.contains(tail) && !head.endsWith(tail.substring(0, shared))) {
            shared--;
        }
        return head + "\u2026" + tail.substring(shared);
    }

    private static String fromGuard(Outline seen, End end) {
        int length = seen.symbol().length();
        int run = seen.legibleFrom(end);
        return end == End.START ? text(seen, 0, run) : text(seen, length - run, length);
    }

    static String text(Outline seen, int from, int to) {
        List<CharacterName> names = seen.symbol().names();
        return IntStream.range(from, to)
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
