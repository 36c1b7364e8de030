package org.scanwedge.engine.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scanwedge.engine.Setting;

/** Every setting, defined once. The file, the command line, programming labels, the manual and the docs use this list. */
public enum Definition implements Setting {
    SCANNER(
            Group.READING,
            "Kind of scanner",
            "scanner",
            "laser",
            Syntax.KEYWORD,
            "A repeating scanner (laser or CCD), or a wand, whose every swipe is one read",
            new Choice("laser", "Laser or CCD", "A label in view is scanned many times and sent once"),
            new Choice("wand", "Wand", "Every swipe is sent. With a laser, that is every sweep")),
    REDUNDANCY(
            Group.READING,
            "Redundancy",
            "redundancy",
            "auto",
            Syntax.KEYWORD,
            "The scans that must agree; auto goes by the evidence",
            new Choice("auto", "Automatic", "One scan for a clean Code 128, more for a weaker or doubtful symbol"),
            new Choice("1", "One scan", "The fastest read, and the least guarded against a wrong one"),
            new Choice("2", "Two scans", "A second scan must confirm every label"),
            new Choice("3", "Three scans", "For poor labels, where a wrong read is costly"),
            new Choice("4", "Four scans", "The most careful read, and the slowest")),
    REREAD_MS(
            Group.READING,
            "Reread delay",
            "reread-ms",
            "500",
            Syntax.MILLISECONDS,
            "A symbol is sent again only after this long out of view",
            new Choice("200", "0.2 seconds", "For counting like items in quick succession"),
            new Choice("500", "0.5 seconds", "Suits a scanner held in the hand"),
            new Choice("2000", "2 seconds", "For a fixed scanner, where an item may wander out of the beam and back")),
    STITCHING(
            Group.READING,
            "Stitching",
            "stitching",
            "true",
            Syntax.FLAG,
            "Join scans that each cross part of a symbol",
            Choice.on("A tilted label reads as the beam moves over it"),
            Choice.off("One scan must cross the whole symbol")),
    INVERSE(
            Group.READING,
            "Inverse symbols",
            "inverse",
            "off",
            Syntax.KEYWORD,
            "Read light bars on a dark ground; auto reads both kinds",
            new Choice("off", "Dark bars only", "Ordinary print on light paper"),
            new Choice("on", "Light bars only", "Ordinary print no longer reads, and that includes these pages"),
            new Choice("auto", "Both kinds", "Each scan is tried both ways")),
    CODE128_ENABLED(
            Group.CODE128,
            "Code 128 symbols",
            "code128.enabled",
            "true",
            Syntax.FLAG,
            "Read Code 128; programming labels work either way",
            Choice.on("Code 128 labels are sent"),
            Choice.off("Code 128 labels are ignored, but for those that program the scanner")),
    CODE128_LENGTHS(
            Group.CODE128,
            "Code 128 lengths",
            "code128.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The data lengths of Code 128 that are read",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("4-128", "4 to 128 characters", "Very short symbols are ignored")),
    CODE128_APPEND(
            Group.CODE128,
            "Message append (FNC2)",
            "code128.append",
            "true",
            Syntax.FLAG,
            "Hold a symbol with FNC2 and send it in front of the next",
            Choice.on("The parts of a message are collected and sent as one"),
            Choice.off("FNC2 is ignored, and each part is sent alone")),
    CODE128_ISBT(
            Group.CODE128,
            "ISBT 128 concatenation",
            "code128.isbt",
            "false",
            Syntax.FLAG,
            "Send two ISBT 128 symbols side by side as one message",
            Choice.on("Neighbouring symbols on a blood bag are joined, left then right"),
            Choice.off("Each symbol is sent alone")),
    CODE39_ENABLED(
            Group.CODE39,
            "Code 39 symbols",
            "code39.enabled",
            "true",
            Syntax.FLAG,
            "Read Code 39",
            Choice.on("Code 39 labels are sent"),
            Choice.off("Code 39 labels are ignored")),
    CODE39_LENGTHS(
            Group.CODE39,
            "Code 39 lengths",
            "code39.lengths",
            "1-128",
            Syntax.LENGTHS,
            "The lengths of Code 39 that are read, with any check character",
            new Choice("1-128", "1 to 128 characters", "Any label in common use"),
            new Choice("17-18", "17 or 18 characters", "Vehicle identification numbers, with or without a leading I")),
    CODE39_CHECK(
            Group.CODE39,
            "Code 39 check character",
            "code39.check",
            "off",
            Syntax.KEYWORD,
            "Verify the modulo 43 check character, and send it or not",
            new Choice("off", "No check", "The last character is data like the others"),
            new Choice("transmit", "Verify and send", "A label without the right check character is ignored"),
            new Choice(
                    "strip", "Verify and strip", "The check character must be right, and is left out of the message")),
    CODE39_FULL_ASCII(
            Group.CODE39,
            "Full ASCII",
            "code39.full-ascii",
            "false",
            Syntax.FLAG,
            "Turn pairs such as +A into ASCII characters",
            Choice.on("+A is sent as a, and $I as a tab"),
            Choice.off("$, %, / and + are sent as they are")),
    CODE39_APPEND(
            Group.CODE39,
            "Code 39 append",
            "code39.append",
            "false",
            Syntax.FLAG,
            "Hold a symbol that starts with a space and send it in front of the next",
            Choice.on("The space is dropped, and the rest waits for the next label"),
            Choice.off("A leading space is data")),
    CODE39_CODE32(
            Group.CODE39,
            "Code 32",
            "code39.code32",
            "false",
            Syntax.FLAG,
            "Send Italian pharmacy codes as A and nine digits",
            Choice.on("Six characters that pass the pharmacy check are converted"),
            Choice.off("They are sent as plain Code 39")),
    CODE39_RUSSIAN(
            Group.CODE39,
            "Russian letters",
            "code39.russian",
            "off",
            Syntax.KEYWORD,
            "Read Russian letters between -- and ..; paired adds the three two-letter forms",
            new Choice("off", "Off", "-- and .. are data"),
            new Choice("on", "On", "--MIR is sent as МИР"),
            new Choice("paired", "On, with pairs", "ЕЪ, ИЪ and ЪЪ are also sent as Ё, Й and Ь")),
    CODE39_CONTROLS(
            Group.CODE39,
            "Control functions",
            "code39.controls",
            "",
            Syntax.CONTROLS,
            "Two-character symbols that type a text of your choice",
            new Choice("", "None", "Two-character symbols are data"),
            new Choice("$$:{Tab}", "$$ types Tab", "A Code 39 label of $$ moves to the next field")),
    ITF_ENABLED(
            Group.ITF,
            "ITF symbols",
            "itf.enabled",
            "true",
            Syntax.FLAG,
            "Read Interleaved 2 of 5",
            Choice.on("Interleaved 2 of 5 labels are sent"),
            Choice.off("They are ignored: the safest choice if you have none")),
    ITF_LENGTHS(
            Group.ITF,
            "ITF lengths",
            "itf.lengths",
            "6-128",
            Syntax.LENGTHS,
            "The lengths of ITF that are read, with any check digit; one fixed length is safest",
            new Choice("6-128", "6 to 128 digits", "A beam that leaves the label early may read a part as the whole"),
            new Choice("14", "14 digits", "ITF-14 on cartons. A part of a label is never sent"),
            new Choice("10", "10 digits", "Labels of ten digits only"),
            new Choice("12", "12 digits", "Labels of twelve digits only")),
    ITF_CHECK(
            Group.ITF,
            "ITF check digit",
            "itf.check",
            "off",
            Syntax.KEYWORD,
            "Verify the modulo 10 check digit, and send it or not",
            new Choice("off", "No check", "The last digit is data like the others"),
            new Choice("transmit", "Verify and send", "A label without the right check digit is ignored. Suits ITF-14"),
            new Choice("strip", "Verify and strip", "The check digit must be right, and is left out of the message")),
    APPEND_TIMEOUT_MS(
            Group.MESSAGE,
            "Append timeout",
            "append.timeout-ms",
            "10000",
            Syntax.MILLISECONDS,
            "Held data is dropped this long after the last held symbol",
            new Choice("3000", "3 seconds", "For parts that are printed together"),
            new Choice("10000", "10 seconds", "Time to turn a parcel over"),
            new Choice("60000", "1 minute", "For parts that are far apart")),
    CHARSET(
            Group.MESSAGE,
            "Character set",
            "charset",
            "ISO-8859-1",
            Syntax.CHARSET,
            "What bytes above 127 stand for",
            new Choice("ISO-8859-1", "Western European", "Letters such as é, ñ and ß, as the Code 128 standard has it"),
            new Choice("ISO-8859-5", "Cyrillic", "Russian letters in Code 128, by GOST"),
            new Choice("windows-1251", "Cyrillic, Windows", "For labels from programs that use the Windows code page")),
    OUTPUT_AIM_ID(
            Group.MESSAGE,
            "Symbology identifier",
            "output.aim-id",
            "true",
            Syntax.FLAG,
            "Send the symbology identifier, such as ]C0",
            Choice.on("Three characters before the data tell the host what kind of label it was"),
            Choice.off("The data alone, as most forms and spreadsheets expect")),
    OUTPUT_PREFIX(
            Group.MESSAGE,
            "Prefix",
            "output.prefix",
            "",
            Syntax.TEXT,
            "Sent before each message",
            new Choice("", "None", "Nothing goes before the message"),
            new Choice("{Tab}", "Tab", "Moves to the next field first"),
            new Choice("{x02}", "STX", "Marks the start of a message for a serial host")),
    OUTPUT_SUFFIX(
            Group.MESSAGE,
            "Suffix",
            "output.suffix",
            "{Enter}",
            Syntax.TEXT,
            "Sent after each message",
            new Choice("{Enter}", "Enter", "Submits the form, or starts a new line"),
            new Choice("{Tab}", "Tab", "Moves to the next field"),
            new Choice("", "None", "The cursor stays after the data"),
            new Choice("{x0D}{x0A}", "CR LF", "Ends the line for a serial host"),
            new Choice("{x03}", "ETX", "Marks the end of a message for a serial host")),
    OUTPUT_GS(
            Group.MESSAGE,
            "Field separator",
            "output.gs",
            "{x1D}",
            Syntax.TEXT,
            "Sent in place of the separator GS",
            new Choice("{x1D}", "GS", "The control character that GS1 software expects"),
            new Choice("|", "Vertical bar", "For programs that drop control characters"),
            new Choice("{Tab}", "Tab", "Moves to the next field of a form")),
    OUTPUT_GS1(
            Group.MESSAGE,
            "GS1 format",
            "output.gs1",
            "raw",
            Syntax.KEYWORD,
            "Send GS1 data as it is, or as (01)...(10)...",
            new Choice("raw", "As encoded", "For software that parses GS1 data itself"),
            new Choice("brackets", "With brackets", "As it is printed under the bars")),
    KEYBOARD_LAYOUT(
            Group.KEYBOARD,
            "Keyboard layout",
            "keyboard.layout",
            "us",
            Syntax.LAYOUT,
            "The host's keyboard layout",
            new Choice("us", "United States", "English QWERTY, with @ above the 2"),
            new Choice("gb", "United Kingdom", "English QWERTY, with £ above the 3"),
            new Choice("de", "German", "QWERTZ, with Ä, Ö and Ü"),
            new Choice("fr", "French", "AZERTY, with digits on Shift"),
            new Choice("es", "Spanish", "QWERTY, with Ñ"),
            new Choice("it", "Italian", "QWERTY, with à, è and ù"),
            new Choice("ru", "Russian", "ЙЦУКЕН. It has no Latin letters, so turn the symbology identifier off")),
    KEYBOARD_CONTROLS(
            Group.KEYBOARD,
            "Control characters",
            "keyboard.controls",
            "safe",
            Syntax.KEYWORD,
            "Which of a label's control bytes are typed; safe is HT, CR, LF and GS",
            new Choice("safe", "Safe ones", "Tab, Enter and GS are typed; a label with another is reported"),
            new Choice("all", "All", "A label can press Ctrl shortcuts. Only for labels that you trust"),
            new Choice("none", "None", "A label cannot press even Tab or Enter")),
    KEYBOARD_DELAY_MS(
            Group.KEYBOARD,
            "Typing speed",
            "keyboard.delay-ms",
            "2",
            Syntax.KEY_DELAY,
            "The pause between key reports",
            new Choice("0", "Fastest", "No pause between key reports"),
            new Choice("2", "Normal", "2 ms, which suits most hosts"),
            new Choice("20", "Slow", "20 ms, for remote desktops and hosts that lose characters")),
    // No choices: once this is false, no label can undo it, so a stray scan of the manual must not set it.
    PROGRAMMING(
            Group.PROTECTION, "Programming by label", "programming", "true", Syntax.FLAG, "Obey programming labels"),
    LOCK(
            Group.PROTECTION,
            "Locking with a PIN",
            "lock",
            "",
            Syntax.PIN,
            "While set, programming labels are refused until one says unlock=PIN");

    private final Group group;
    private final String title;
    private final String key;
    private final String defaultValue;
    private final Syntax syntax;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Choice> choices;

    /** The choices of a keyword setting are all that it takes. */
    Definition(
            Group group,
            String title,
            String key,
            String defaultValue,
            Syntax syntax,
            String meaning,
            Choice... choices) {
        this.group = group;
        this.title = title;
        this.key = key;
        this.defaultValue = defaultValue;
        this.syntax = syntax;
        this.meaning = meaning;
        this.choices = List.of(choices);
    }

    public static Definition named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        for (Definition definition : values()) {
            if (definition.key.equals(wanted)) {
                return definition;
            }
        }
        Definition nearest = SCANNER;
        for (Definition definition : values()) {
            nearest = definition.distance(wanted) < nearest.distance(wanted) ? definition : nearest;
        }
        throw new IllegalArgumentException("unknown setting '" + name.strip() + "'; the nearest is " + nearest.key);
    }

    /** The edit distance, or 0 for a key without its group, such as "suffix". */
    private int distance(String typed) {
        if (key.endsWith("." + typed)) {
            return 0;
        }
        int[] row = new int[key.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int substituted = diagonal + (typed.charAt(i) == key.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[key.length()];
    }

    /** Checks a value and gives its usual spelling. */
    public String canonical(String value) {
        try {
            String canonical = syntax.canonical(value);
            if (syntax == Syntax.KEYWORD && !keywords().contains(canonical)) {
                throw Syntax.refusal(value);
            }
            return canonical;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + ": " + e.getMessage() + "; it takes " + allowed(), e);
        }
    }

    private List<String> keywords() {
        List<String> keywords = new ArrayList<>();
        for (Choice choice : choices) {
            keywords.add(choice.value());
        }
        return keywords;
    }

    Group group() {
        return group;
    }

    public String title() {
        return title;
    }

    public List<Choice> choices() {
        return choices;
    }

    /** Whether it takes values besides its choices. */
    public boolean isOpenEnded() {
        return syntax != Syntax.KEYWORD && syntax != Syntax.FLAG;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String defaultValue() {
        return defaultValue;
    }

    @Override
    public String allowed() {
        return syntax == Syntax.KEYWORD ? String.join(", ", keywords()) : syntax.description();
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
