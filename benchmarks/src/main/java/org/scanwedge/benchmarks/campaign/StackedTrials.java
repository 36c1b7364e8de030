package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.TRAVEL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.DataBarEncoder;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/** A level beam that a hand carries over two stacked DataBar labels of one kind and size, from anywhere on the first. */
final class StackedTrials {
    private final Rig rig;
    private final Random random;
    private final Conditions conditions;
    private final List<List<Barcode.Row>> labels = new ArrayList<>();

    /** How far the beam moves from one scan to the next, in X. */
    private final double pace;

    private final List<Scan> scans = new ArrayList<>();

    StackedTrials(Rig rig) {
        this.rig = rig;
        random = rig.random;
        conditions = rig.damaged(random.nextDouble()).with(CLUTTER, 0).with(TRAVEL, 0);
        Symbology symbology = random.nextBoolean() ? Symbology.DATABAR : Symbology.DATABAR_EXPANDED;
        int pairs = random.nextInt(1, 4);
        while (labels.size() < 2) {
            Text text = rig.text(symbology);
            List<Barcode.Row> rows = DataBarEncoder.stacked(symbology, text.data(), pairs);
            if (!rows.isEmpty()) {
                rig.expect(text);
                labels.add(rows);
            }
        }
        pace = labels.get(0).get(0).height() / random.nextDouble(3, 9);
    }

    /** One above the other, with blank paper between them on one scan at least. */
    Trial aboveEachOther() {
        List<Barcode.Row> first = new ArrayList<>(labels.get(0));
        List<Barcode.Row> second = new ArrayList<>(labels.get(1));
        if (random.nextBoolean()) {
            Collections.reverse(first);
            Collections.reverse(second);
        }
        first.subList(random.nextBoolean() ? 0 : random.nextInt(first.size()), first.size())
                .forEach(row -> cross(List.of(row.bars()), row.height()));
        cross(List.of(), pace * random.nextInt(1, 6));
        second.forEach(row -> cross(List.of(row.bars()), row.height()));
        return rig.add(scans).trial();
    }

    /** Side by side, and level or a row apart. */
    Trial sideBySide() {
        List<Barcode.Row> left = labels.get(0);
        List<Barcode.Row> right = labels.get(1);
        int stagger = random.nextBoolean() ? 0 : random.nextInt(left.size());
        for (int row = 0; row < Math.min(left.size(), right.size() + stagger); row++) {
            Barcode.Row own = left.get(row);
            cross(
                    row < stagger
                            ? List.of(own.bars())
                            : List.of(own.bars(), right.get(row - stagger).bars()),
                    own.height());
        }
        return rig.add(scans).trial();
    }

    private void cross(List<Barcode> bars, double height) {
        Print print = rig.print(List.of(), bars, conditions);
        for (int count = (int) (height / pace + random.nextDouble()); count > 0; count--) {
            scans.add(ScanHead.LASER.scan(print, conditions, 0, scans.size(), 1, random));
        }
    }
}
