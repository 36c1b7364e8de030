package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;
import org.scanwedge.engine.gs1.Component;
import org.scanwedge.engine.gs1.FieldFormat;
import org.scanwedge.engine.gs1.Gs1;

/** A field of GS1 data, which may be faulty. */
public record Gs1Field(String identifier, String value) {
    /**
     * What GS1's syntax has against a field.
     *
     * @param index that of the character at fault in the value, or -1 if it is not one character
     * @param cause the rest of a sentence that begins with the identifier
     */
    public record Fault(int index, String cause) {}

    /** Splits a message's data as a host would. A field whose identifier is unknown runs to the next separator. */
    public static List<Gs1Field> split(String data) {
        List<Gs1Field> fields = new ArrayList<>();
        for (String run : data.split(String.valueOf(Gs1.GS), -1)) {
            for (int from = 0; from < run.length(); ) {
                FieldFormat family = ApplicationIdentifiers.TABLE.familyAt(run, from);
                int start = Math.min(from + (family == null ? 2 : family.identifierLength()), run.length());
                int fixed = family == null ? 0 : family.predefinedLength();
                int end = fixed == 0 ? run.length() : Math.min(start + fixed, run.length());
                fields.add(new Gs1Field(run.substring(from, start), run.substring(start, end)));
                from = end;
            }
        }
        return fields;
    }

    /** As in the readable line, such as {@code (01)}. */
    public String name() {
        return "(" + identifier + ")";
    }

    public boolean isAssigned() {
        return ApplicationIdentifiers.TABLE.find(identifier) != null;
    }

    public boolean needsSeparator() {
        FieldFormat format = ApplicationIdentifiers.TABLE.find(identifier);
        return format == null || format.predefinedLength() == 0;
    }

    /** The first wrong character of each component, or else each check that it fails. */
    public List<Fault> faults() {
        FieldFormat format = ApplicationIdentifiers.TABLE.find(identifier);
        if (format == null) {
            return List.of(new Fault(-1, "is not a GS1 application identifier"));
        }
        String lengthFault = lengthFault(format.components());
        if (lengthFault != null) {
            return List.of(new Fault(-1, lengthFault));
        }
        List<Fault> faults = new ArrayList<>();
        int from = 0;
        for (Component component : format.components()) {
            int to = Math.min(from + component.longest(), value.length());
            faults.addAll(from == to ? List.of() : faults(component, from, to));
            from = to;
        }
        return faults;
    }

    private List<Fault> faults(Component component, int from, int to) {
        for (int i = from; i < to; i++) {
            String fault = Gs1Checks.characterFault(component.type(), value.substring(i, to));
            if (fault != null) {
                return List.of(new Fault(i, fault));
            }
        }
        String text = value.substring(from, to);
        return component.checks().stream()
                .map(check -> Gs1Checks.fault(check, text))
                .filter(Objects::nonNull)
                .map(fault -> new Fault(-1, "cannot hold " + text + ": " + fault))
                .toList();
    }

    private @Nullable String lengthFault(List<Component> components) {
        List<String> allowed = new ArrayList<>();
        int before = 0;
        for (int i = 0; i < components.size(); i++) {
            int shortest = before + components.get(i).shortest();
            int longest = before + components.get(i).longest();
            if (i + 1 == components.size() || components.get(i + 1).optional()) {
                if (value.length() >= shortest && value.length() <= longest) {
                    return null;
                }
                allowed.add(shortest + (longest > shortest ? " to " + longest : ""));
            }
            before = longest;
        }
        return "takes " + String.join(" or ", allowed) + " characters, not " + value.length();
    }
}
