package org.scanwedge.engine.settings;

/** The settings of attempts, which a live scanner makes and a replay does not. */
public final class TriggerSettings {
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
            NO_READ);

    private TriggerSettings() {}
}
