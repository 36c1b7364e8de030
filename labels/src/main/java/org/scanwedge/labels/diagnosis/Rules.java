package org.scanwedge.labels.diagnosis;

import java.util.OptionalInt;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.Interpreter;
import org.scanwedge.engine.message.Verdict;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.engine.symbology.Symbol;

/** The settings in force, put to a symbol by the decoder's own interpreter: as they are, and with some rules lifted. */
final class Rules {
    /** The most values that a Code 39 or ITF check character can have. */
    private static final int CHECK_VALUES = 43;

    private final Interpreter interpreter = new Interpreter();
    private final Configuration strict;
    private final Configuration checkOnly;
    private final Configuration lenient;

    /** What a symbol says. If the settings refuse it, the data and the kind are what they would be otherwise. */
    record Meaning(boolean accepted, Verdict kind, String data, boolean appends) {}

    Rules(Settings settings) {
        strict = new Configuration(settings);
        Settings open = settings.with("programming", "true");
        for (Symbology symbology : Symbology.values()) {
            open = open.with(symbology.key() + ".enabled", "true").with(symbology.key() + ".lengths", "1-256");
        }
        checkOnly = new Configuration(open);
        lenient = new Configuration(open.with("code39.check", "off").with("itf.check", "off"));
    }

    Configuration configuration() {
        return strict;
    }

    String get(String key) {
        return strict.settings().get(key);
    }

    boolean readsGround(boolean dark) {
        return strict.inverse() != (dark ? Inverse.OFF : Inverse.ON);
    }

    Meaning meaning(Symbol symbol) {
        Verdict kind = interpreter.read(symbol, strict);
        boolean accepted = kind != Verdict.REFUSED;
        if (!accepted) {
            kind = interpreter.read(symbol, lenient);
        }
        return new Meaning(accepted, kind, interpreter.data().toString(), interpreter.appends());
    }

    /** The value that an optional check character should have, if the settings ask for one and it has another. */
    OptionalInt expectedCheck(Symbol symbol) {
        if (interpreter.read(symbol, checkOnly) != Verdict.REFUSED || symbol.symbology() == Symbology.CODE128) {
            return OptionalInt.empty();
        }
        Symbol trial = new Symbol();
        for (int check = 0; check < CHECK_VALUES; check++) {
            trial.clear(symbol.symbology());
            for (int i = 0; i < symbol.length() - 1; i++) {
                trial.add(symbol.value(i));
            }
            trial.add(check);
            if (interpreter.read(trial, checkOnly) != Verdict.REFUSED) {
                return OptionalInt.of(check);
            }
        }
        return OptionalInt.empty();
    }
}
