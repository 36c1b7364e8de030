package org.scanwedge.engine.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** Runs a finder by itself over one scan. */
public final class Traces {
    public static final String[] ALL_ON = {
        "ean.enabled=true", "ean.addons=auto", "codabar.enabled=true", "code93.enabled=true"
    };

    private Traces() {}

    /** What a function makes of each trace, while that is still valid. */
    public static <T> List<T> of(int[] counts, Function<Trace, T> look, String... settings) {
        List<T> found = new ArrayList<>();
        Scan scan = new Scan(counts.length + 1);
        SymbolFinder finder = new SymbolFinder(scan, trace -> {
            found.add(look.apply(trace));
            return trace.symbol().isWhole() && trace.symbol().format().isValid(trace.symbol());
        });
        finder.configure(Catalogue.parse(Bench.settings(settings)::get));
        finder.begin();
        scan.add(counts, 0, counts.length);
        scan.end();
        finder.end(true);
        return found;
    }

    /** The symbology and the values, with a bracket for each guard. */
    public static String describe(Symbol symbol) {
        return IntStream.range(0, symbol.length())
                .mapToObj(i -> String.valueOf(symbol.value(i)))
                .collect(Collectors.joining(
                        " ",
                        symbol.format().symbology().key() + (symbol.has(End.START) ? " [" : " "),
                        symbol.has(End.STOP) ? "]" : ""));
    }
}
