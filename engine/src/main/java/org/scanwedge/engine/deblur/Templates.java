package org.scanwedge.engine.deblur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.scanwedge.engine.deblur.Stencil.Values;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Part.Guard;

/** The stencils of one format, for one print and one spot. Each is drawn when it is first asked for. */
final class Templates {
    /** The places that stand for all of an open layout. */
    private static final int FIRST = 0;

    private static final int BODY = 1;
    private static final int LAST = 2;

    /** What decides a stencil's looks. */
    private record Place(Values values, Guard before, boolean barFirst, boolean gapAfter) {}

    final LayoutFormat format;
    final Print print;
    final Spot spot;

    /** How much of each quiet zone is compared, in X. */
    final int quietZone;

    /** Whether data may stand in the place of a guard character, as it does where a line leaves a label. */
    final boolean anyEnds;

    private final Layout layout;
    private final Work work;
    private final Elements elements = new Elements(Stencil.MOST_ELEMENTS);

    /** The opening, the closing, and then those of the characters. */
    private final Stencil[] stencils;

    private final boolean[] drawn;
    private final int[] stencilAt;

    /**
     * Makes templates for a print and a spot, which it keeps.
     *
     * @param widest the widest that the print will be
     */
    Templates(LayoutFormat format, Print print, Spot spot, Print widest, boolean anyEnds, Work work) {
        this.work = work;
        this.anyEnds = anyEnds;
        this.format = format;
        this.print = print;
        this.spot = spot;
        layout = format.layout();
        quietZone = (int) Math.round(layout.quietZone());
        List<Stencil> made = new ArrayList<>();
        made.add(stencil(Values.NONE, this::layOutOpening, false, widest));
        made.add(stencil(Values.NONE, this::layOutClosing, true, widest));
        List<Place> places = new ArrayList<>();
        stencilAt = new int[layout.isFixed() ? layout.leastCharacters() : LAST + 1];
        for (int index = 0; index < stencilAt.length; index++) {
            Place place = place(index);
            if (!places.contains(place)) {
                places.add(place);
                made.add(stencil(place.values, (value, row) -> layOut(place, value), false, widest));
            }
            stencilAt[index] = 2 + places.indexOf(place);
        }
        stencils = made.toArray(new Stencil[0]);
        drawn = new boolean[stencils.length];
    }

    private Stencil stencil(Values values, Stencil.Pattern pattern, boolean last, Print widest) {
        pattern.layOut(values.highest(), elements);
        Stencil stencil = new Stencil(values, pattern, last, Math.round(elements.width(widest)));
        stencil.measure(print, elements);
        return stencil;
    }

    private Place place(int index) {
        IntPredicate allowed = value -> layout.isFixed()
                ? layout.allows(index, value)
                : index == BODY
                        ? !layout.isGuardCharacter(value)
                        : layout.opens(index == FIRST ? End.START : End.STOP, value);
        int lowest = 0;
        while (!allowed.test(lowest)) {
            lowest++;
        }
        int highest = layout.alphabet().values() - 1;
        while (!allowed.test(highest)) {
            highest--;
        }
        Guard before = layout.guardBefore(index);
        boolean barFirst = layout.startsWithBar(index) == (before.elements() % 2 == 0);
        boolean gapAfter = layout.isGapped() && index < stencilAt.length - 1;
        return new Place(new Values(anyEnds ? 0 : lowest, highest, highest - lowest + 1), before, barFirst, gapAfter);
    }

    private void layOut(Place place, int value) {
        elements.clear(place.barFirst);
        elements.addGuard(place.before);
        elements.addCharacter(layout.alphabet(), value);
        if (place.gapAfter) {
            elements.addGap();
        }
    }

    private void layOutOpening(int value, Elements row) {
        row.clear(false);
        row.addQuietZone(lead());
        row.addGuard(layout.guard(End.START));
    }

    private void layOutClosing(int value, Elements row) {
        row.clear(layout.guard(End.STOP).elements() % 2 == 1);
        row.addGuard(layout.guard(End.STOP));
        row.addQuietZone(trail());
    }

    /** How far before the first bar the opening begins, in X. */
    int lead() {
        return quietZone - Stencil.LAG;
    }

    /** How far after the last bar the closing ends. */
    int trail() {
        return quietZone + Stencil.LAG;
    }

    /** Must be called when the print or the spot has changed. */
    void erase() {
        Arrays.fill(drawn, false);
    }

    /** The quiet zone and the guard before the first character. */
    Stencil opening() {
        return drawn(0);
    }

    /** The guard and the quiet zone after the last. */
    Stencil closing() {
        return drawn(1);
    }

    Stencil character(int place, boolean last) {
        return drawn(indexAt(place, last));
    }

    /** The width of a symbol of so many characters, in X. */
    float width(int characters) {
        float width = meanWidth(0) - lead() + meanWidth(1) - trail();
        for (int place = 0; place < characters; place++) {
            width += meanWidth(indexAt(place, place == characters - 1));
        }
        return width;
    }

    private float meanWidth(int index) {
        return stencils[index].meanWidth;
    }

    private int indexAt(int place, boolean last) {
        return stencilAt[layout.isFixed() ? place : place == 0 ? FIRST : last ? LAST : BODY];
    }

    private Stencil drawn(int index) {
        if (!drawn[index]) {
            stencils[index].draw(print, spot, elements);
            work.spend(Work.DRAWING * stencils[index].values * stencils[index].samples);
            drawn[index] = true;
        }
        return stencils[index];
    }
}
