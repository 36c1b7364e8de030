package org.scanwedge.engine.settings;

import java.util.List;

/** The settings that belong to no one symbology. */
public final class General {
    public static final Definition SCANNER = new Definition(
            "Kind of scanner",
            "scanner",
            "laser",
            Syntax.KEYWORD,
            "A repeating scanner (laser or CCD), or a wand, whose every swipe is one read",
            new Choice("laser", "Laser or CCD", "A label in view is scanned many times and sent once"),
            new Choice("wand", "Wand", "Every swipe is sent. With a laser, that is every sweep"));

    public static final Definition REDUNDANCY = new Definition(
            "Redundancy",
            "redundancy",
            "auto",
            Syntax.KEYWORD,
            "The scans that must agree; auto goes by the evidence",
            new Choice("auto", "Automatic", "One scan for a clean Code 128, more for a weaker or doubtful symbol"),
            new Choice("1", "One scan", "The fastest read, and the least guarded against a wrong one"),
            new Choice("2", "Two scans", "A second scan must confirm every label"),
            new Choice("3", "Three scans", "For poor labels, where a wrong read is costly"),
            new Choice("4", "Four scans", "The most careful read, and the slowest"));

    public static final Definition REREAD_MS = new Definition(
            "Reread delay",
            "reread-ms",
            "500",
            Syntax.MILLISECONDS,
            "A symbol is sent again only after this long out of view",
            new Choice("200", "0.2 seconds", "For counting like items in quick succession"),
            new Choice("500", "0.5 seconds", "Suits a scanner held in the hand"),
            new Choice("2000", "2 seconds", "For a fixed scanner, where an item may wander out of the beam and back"));

    public static final Definition STITCHING = new Definition(
            "Stitching",
            "stitching",
            "true",
            Syntax.FLAG,
            "Join scans that each cross part of a symbol",
            Choice.on("A tilted label reads as the beam moves over it"),
            Choice.off("One scan must cross the whole symbol"));

    public static final Definition DEBLUR = new Definition(
            "Reading through blur",
            "deblur",
            "true",
            Syntax.FLAG,
            "Read line-sensor samples that are too blurred to have all their edges",
            Choice.on("A line sensor reads labels that are out of focus"),
            Choice.off("Only edges are read, which takes less time"));
    public static final Definition INVERSE = new Definition(
            "Inverse symbols",
            "inverse",
            "off",
            Syntax.KEYWORD,
            "Read light bars on a dark ground; auto reads both kinds",
            new Choice("off", "Dark bars only", "Ordinary print on light paper"),
            new Choice("on", "Light bars only", "Ordinary print no longer reads, and that includes these pages"),
            new Choice("auto", "Both kinds", "Each scan is tried both ways"));

    private static final Definition BEEPER = new Definition(
            "Beeper",
            "beeper",
            "on",
            Syntax.KEYWORD,
            "Which signals sound; errors leaves out the good-read beep",
            new Choice("on", "On", "Every signal sounds"),
            new Choice("errors", "No good-read beep", "For a program that looks the label up, and then beeps"),
            new Choice("off", "Off", "Nothing sounds, not even for this label"));

    public static final Definition APPEND_TIMEOUT_MS = new Definition(
            "Append timeout",
            "append.timeout-ms",
            "10000",
            Syntax.MILLISECONDS,
            "Held data is dropped this long after its last part left the view",
            new Choice("3000", "3 seconds", "For parts that are printed together"),
            new Choice("10000", "10 seconds", "Time to turn a parcel over"),
            new Choice("60000", "1 minute", "For parts that are far apart"));

    public static final Definition CHARSET = new Definition(
            "Character set",
            "charset",
            "ISO-8859-1",
            Syntax.CHARSET,
            "What bytes above 127 stand for",
            new Choice("ISO-8859-1", "Western European", "Letters such as é, ñ and ß, as the Code 128 standard has it"),
            new Choice("ISO-8859-5", "Cyrillic", "Russian letters in Code 128, by GOST"),
            new Choice("windows-1251", "Cyrillic, Windows", "For labels from programs that use the Windows code page"));

    public static final Definition OUTPUT_AIM_ID = new Definition(
            "Symbology identifier",
            "output.aim-id",
            "true",
            Syntax.FLAG,
            "Send the symbology identifier, such as ]C0",
            Choice.on("Three characters before the data tell the host what kind of label it was"),
            Choice.off("The data alone, as most forms and spreadsheets expect"));

    public static final Definition OUTPUT_PREFIX = new Definition(
            "Prefix",
            "output.prefix",
            "",
            Syntax.TEXT,
            "Sent before each message",
            new Choice("", "None", "Nothing goes before the message"),
            new Choice("{Tab}", "Tab", "Moves to the next field first"),
            new Choice("{x02}", "STX", "Marks the start of a message for a serial host"));

    public static final Definition OUTPUT_SUFFIX = new Definition(
            "Suffix",
            "output.suffix",
            "{Enter}",
            Syntax.TEXT,
            "Sent after each message",
            new Choice("{Enter}", "Enter", "Submits the form, or starts a new line"),
            new Choice("{Tab}", "Tab", "Moves to the next field"),
            new Choice("", "None", "The cursor stays after the data"),
            new Choice("{x0D}{x0A}", "CR LF", "Ends the line for a serial host"),
            new Choice("{x03}", "ETX", "Marks the end of a message for a serial host"));

    public static final Definition OUTPUT_GS = new Definition(
            "Field separator",
            "output.gs",
            "{x1D}",
            Syntax.TEXT,
            "Sent in place of the separator GS",
            new Choice("{x1D}", "GS", "The control character that GS1 software expects"),
            new Choice("|", "Vertical bar", "For programs that drop control characters"),
            new Choice("{Tab}", "Tab", "Moves to the next field of a form"));

    public static final Definition OUTPUT_GS1 = new Definition(
            "GS1 format",
            "output.gs1",
            "raw",
            Syntax.KEYWORD,
            "Send GS1 data as it is, as (01)...(10)..., or as its values with output.gs between them",
            new Choice("raw", "As encoded", "For software that parses GS1 data itself"),
            new Choice("brackets", "With brackets", "As it is printed under the bars"),
            new Choice("values", "Values alone", "No identifiers, and the field separator between each two values"));

    public static final Definition KEYBOARD_LAYOUT = new Definition(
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
            new Choice("ru", "Russian", "ЙЦУКЕН. It has no Latin letters, so turn the symbology identifier off"));

    public static final Definition KEYBOARD_HOST = new Definition(
            "Host system",
            "keyboard.host",
            "auto",
            Syntax.KEYWORD,
            "The host's system, for the few characters that Linux and Windows type differently",
            new Choice("auto", "Automatic", "Windows if missing characters are typed by keypad code, else Linux"),
            new Choice("linux", "Linux", "Keys that suit Windows too, wherever there are such"),
            new Choice("windows", "Windows", "Needed for GS, ~ and ` on most layouts but us and gb"));

    public static final Definition KEYBOARD_FALLBACK = new Definition(
            "Missing characters",
            "keyboard.fallback",
            "refuse",
            Syntax.KEYWORD,
            "How a character that the layout lacks is typed",
            new Choice("refuse", "Refuse", "The message is reported, and not typed"),
            new Choice("alt", "Keypad code", "Alt with a number, for Windows. GS is then Alt+029"),
            new Choice("unicode", "Ctrl+Shift+U", "With the character's number, for Linux with GTK or IBus"));

    public static final Definition KEYBOARD_CONTROLS = new Definition(
            "Control characters",
            "keyboard.controls",
            "safe",
            Syntax.CONTROL_BYTES,
            "Which of a label's control bytes are typed; safe is HT, CR, LF and GS",
            new Choice("safe", "Safe ones", "Tab, Enter and GS are typed; a label with another is reported"),
            new Choice("all", "All", "A label can press Ctrl shortcuts. Only for labels that you trust"),
            new Choice("none", "None", "A label cannot press even Tab or Enter"));

    public static final Definition KEYBOARD_DELAY_MS = new Definition(
            "Typing speed",
            "keyboard.delay-ms",
            "2",
            Syntax.KEY_DELAY,
            "The pause between key reports",
            new Choice("0", "Fastest", "No pause between key reports"),
            new Choice("2", "Normal", "2 ms, which suits most hosts"),
            new Choice("20", "Slow", "20 ms, for remote desktops and hosts that lose characters"));

    // No choices: once this is false, no label can undo it, so a stray scan of the manual must not set it.
    public static final Definition PROGRAMMING =
            new Definition("Programming by label", "programming", "true", Syntax.FLAG, "Obey programming labels");

    public static final Definition LOCK = new Definition(
            "Locking with a PIN",
            "lock",
            "",
            Syntax.PIN,
            "While set, programming labels are refused until one says unlock=PIN");

    public static final Group READING = new Group(
            "Reading",
            "The kind of scanner, and how sure it must be before it beeps",
            SCANNER,
            REDUNDANCY,
            REREAD_MS,
            STITCHING,
            DEBLUR,
            INVERSE,
            BEEPER);

    /** The groups that follow those of the symbologies. */
    public static final List<Group> AFTER_SYMBOLOGIES = List.of(
            new Group(
                    "The message",
                    "What is sent for a label, and what goes before and after it",
                    APPEND_TIMEOUT_MS,
                    CHARSET,
                    OUTPUT_AIM_ID,
                    OUTPUT_PREFIX,
                    OUTPUT_SUFFIX,
                    OUTPUT_GS,
                    OUTPUT_GS1),
            EditSettings.GROUP,
            new Group(
                    "Keyboard",
                    "How the message is typed",
                    KEYBOARD_LAYOUT,
                    KEYBOARD_HOST,
                    KEYBOARD_FALLBACK,
                    KEYBOARD_CONTROLS,
                    KEYBOARD_DELAY_MS),
            new Group("Protection", "Keeping others from changing the settings", PROGRAMMING, LOCK));

    private General() {}
}
