package org.scanwedge.recordings.picture;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.recordings.picture.BarField.Range;

/** Which row of a picture is scanned at each step down it, and whether time passes there. */
final class RowPlan {
    static final int NO_ROW = -1;

    /** Away from the labels that they are known to cross, rows need lie no closer than in a picture of this many pixels. */
    private static final double ENOUGH_PIXELS = 1e6;

    private final int[] rows;
    private final int spacing;
    private final BitSet onBars = new BitSet();
    private final BitSet timeless = new BitSet();

    RowPlan(Greys greys, List<BarField> fields) {
        rows = IntStream.range(0, greys.height()).toArray();
        spacing = (int) Math.max(1, Math.sqrt((double) greys.width() * greys.height() / ENOUGH_PIXELS));
        fields.forEach(this::stopTime);
        List<BarField> level = fields.stream()
                .filter(BarField::isLevel)
                .sorted(Comparator.comparingDouble(field -> field.rows().from()))
                .toList();
        for (BarField field : level) {
            double margin = field.crossing().pitch();
            mark(onBars, field, field.bars().from() - margin, field.bars().to() + margin);
        }
        enterTogether(level);
    }

    /**
     * The decoder sends a label again once it has been out of view for a time. So time stands still over the rows in
     * which a label is there but may not be readable: those of a turned or flawed label, and of a crease.
     */
    private void stopTime(BarField field) {
        if (!field.isLevel() || !field.flawless()) {
            mark(timeless, field, field.bars().from(), field.bars().to());
        }
        mark(timeless, field, field.withCreases().from(), field.bars().from());
        mark(timeless, field, field.bars().to(), field.withCreases().to());
    }

    private static void mark(BitSet marks, BarField field, double from, double to) {
        Range covered = field.rows(from, to);
        if (from < to) {
            marks.set(Math.max(0, (int) covered.from()), Math.max(0, (int) covered.to() + 1));
        }
    }

    /**
     * Which of several labels reads first along their faint upper edge is chance. So the rows of that edge are taken
     * upwards, and the first of them shows all the labels clearly, from the left.
     */
    private void enterTogether(List<BarField> level) {
        for (int first = 0, next; first < level.size(); first = next) {
            double top = level.get(first).rows().from();
            double edge = level.get(first).crossing().pitch() / 2 + 1;
            next = first + 1;
            while (next < level.size() && level.get(next).rows().from() <= top + edge) {
                next++;
            }
            if (next > first + 1) {
                reverse((int) Math.max(0, top - edge), (int) Math.min(rows.length - 1, top + 2 * edge));
            }
        }
    }

    private void reverse(int first, int last) {
        for (int above = first, below = last; above < below; above++, below--) {
            int row = rows[above];
            rows[above] = rows[below];
            rows[below] = row;
        }
    }

    /** {@return the row to scan at a step, or {@link #NO_ROW}} */
    int rowAt(int step) {
        return onBars.get(rows[step]) || rows[step] % spacing == 0 ? rows[step] : NO_ROW;
    }

    boolean takesTime(int step) {
        return !timeless.get(step);
    }
}
