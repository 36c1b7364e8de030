package org.scanwedge.engine.settings;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Setting;

/** One setting, defined once for the file, the command line, programming labels, the manual and the docs. Immutable. */
public final class Definition implements Setting {
    private final String title;
    private final String key;
    private final String defaultValue;
    private final Syntax syntax;
    private final String meaning;
    private final List<Choice> choices;

    /** The choices of a keyword setting are all that it takes. */
    public Definition(String title, String key, String defaultValue, Syntax syntax, String meaning, Choice... choices) {
        this.title = title;
        this.key = key;
        this.defaultValue = defaultValue;
        this.syntax = syntax;
        this.meaning = meaning;
        this.choices = List.of(choices);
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

    Syntax syntax() {
        return syntax;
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

    @Override
    public String toString() {
        return key;
    }
}
