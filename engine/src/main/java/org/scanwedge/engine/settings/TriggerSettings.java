package org.scanwedge.engine.settings;

import java.util.function.UnaryOperator;

/** The settings of attempts, which a live scanner makes and a replay does not. */
public final class TriggerSettings {
    public static final int LONGEST_COMMAND = 16;
    public static final int MOST_LABELS = 8;

    public static final Definition START = new Definition(
            "Start command",
            "trigger.start",
            "{x16}T{CR}",
            Syntax.COMMAND,
            "What a serial host sends to start an attempt",
            new Choice("{x16}T{CR}", "SYN T CR", "For hosts that were written for Honeywell's scanners"),
            new Choice("LON{CR}", "LON CR", "For hosts that were written for Keyence's scanners"));

    public static final Definition STOP = new Definition(
            "Stop command",
            "trigger.stop",
            "{x16}U{CR}",
            Syntax.COMMAND,
            "What a serial host sends to stop it; neither command may begin the other",
            new Choice("{x16}U{CR}", "SYN U CR", "Goes with SYN T CR"),
            new Choice("LOFF{CR}", "LOFF CR", "Goes with LON CR"));

    static final Definition NO_READ = new Definition(
            "No-read text",
            "output.no-read",
            "",
            Syntax.TEXT,
            "Sent, with prefix and suffix, when an attempt ends with no read",
            new Choice("", "None", "Nothing is sent"),
            new Choice("NR", "NR", "The host gets one answer for every attempt"));

    public static final Group GROUP = new Group(
            "Trigger",
            "Reading all the time, or when a button, a photo-eye or the host asks",
            new Definition(
                    "Trigger mode",
                    "trigger",
                    "presentation",
                    Syntax.KEYWORD,
                    "Read always, or only within an attempt that the trigger or the host starts",
                    new Choice("presentation", "Always reading", "The beam stays on, and the trigger is ignored"),
                    new Choice("level", "On the trigger", "One label for each pull. Pull it to scan these pages too")),
            new Definition(
                    "Longest attempt",
                    "trigger.timeout-ms",
                    "5000",
                    Syntax.MILLISECONDS,
                    "An attempt ends after this long; 0 for no limit",
                    new Choice("1000", "1 second", "For items on a conveyor"),
                    new Choice("5000", "5 seconds", "Time to aim by hand"),
                    new Choice("0", "No limit", "Until a label, a release or the host's stop")),
            new Definition(
                    "Labels in an attempt",
                    "trigger.labels",
                    "1",
                    Syntax.LABELS,
                    "An attempt goes on until so many different labels are sent",
                    new Choice("1", "One", "The first label ends the attempt"),
                    new Choice("2", "Two", "For a pallet label with its SSCC in a symbol of its own"),
                    new Choice("3", "Three", "For a label of three symbols")),
            START,
            STOP,
            NO_READ);

    private TriggerSettings() {}

    /** The bytes of {@link #START} or {@link #STOP}, a character for each. */
    public static String bytesOf(Definition command, UnaryOperator<String> valueOfKey) {
        return new KeyText(valueOfKey.apply(command.key())).text();
    }

    /**
     * Settings change one at a time, so this is asked only of a complete set.
     *
     * @throws IllegalArgumentException if one command begins the other; its message is for users
     */
    public static void requireDistinctCommands(UnaryOperator<String> valueOfKey) {
        String start = bytesOf(START, valueOfKey);
        String stop = bytesOf(STOP, valueOfKey);
        if (start.startsWith(stop) || stop.startsWith(start)) {
            throw new IllegalArgumentException(START + "=" + valueOfKey.apply(START.key()) + " and " + STOP + "="
                    + valueOfKey.apply(STOP.key()) + " cannot be told apart: neither may begin the other");
        }
    }
}
