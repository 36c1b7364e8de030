package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.Rig.AIMED_SCANS;
import static org.scanwedge.engine.Symbology.EAN13;
import static org.scanwedge.engine.Symbology.EAN8;
import static org.scanwedge.engine.Symbology.UPCA;
import static org.scanwedge.engine.Symbology.UPCE;
import static org.scanwedge.simulator.optics.Factor.INK_SPREAD;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;

/** The ways in which EAN/UPC, with its weak check, is known to be misread. */
final class RetailTrials {
    // In elements. A UPC-E is as long as the left half of an EAN-13, its middle guard and one more bar.
    private static final int UPC_E = 33;
    private static final int EAN_13 = 59;
    private static final int SHORT_ADD_ON = 13;

    /** The digits of an EAN-13 that its left half stands for. */
    private static final int LEFT_DIGITS = 7;

    private RetailTrials() {}

    /** Only the bars' total tells 1 from 7 and 2 from 8, and ink spread moves it. */
    static Trial inkSpread(Rig rig) {
        Random random = rig.random;
        Text any = rig.text(rig.oneOf(List.of(EAN13, EAN8, UPCA, UPCE)));
        StringBuilder digits = new StringBuilder(any.data());
        for (int i = 1; i < digits.length(); i++) {
            digits.setCharAt(i, "1728".charAt(random.nextInt(4)));
        }
        Text text = new Text(any.symbology(), digits.toString());
        Conditions conditions = rig.damaged(random.nextDouble(0.6))
                .with(INK_SPREAD, random.nextDouble(0.2, 0.7) * (random.nextBoolean() ? 1 : -1));
        return rig.laser(List.of(text), List.of(rig.label(text)), conditions, AIMED_SCANS);
    }

    /** One end of an EAN-13 or UPC-A, cut where a UPC-E would end. The last bar is cut down to a narrow one. */
    static Trial half(Rig rig) {
        Barcode whole = rig.label(rig.text(rig.random.nextInt(4) == 0 ? UPCA : EAN13));
        double[] widths = Arrays.copyOf((rig.random.nextInt(3) == 0 ? whole.upsideDown() : whole).widths(), UPC_E);
        widths[UPC_E - 1] = 1;
        rig.switchOn(UPCE);
        return BeamTrials.unwanted(rig, Barcode.ofWidths(widths));
    }

    /** Two products under a tilted beam, such that the left half of each passes the check with the other's right half. */
    static Trial twoProducts(Rig rig) {
        Text first = rig.text(EAN13);
        Text second;
        do {
            second = rig.text(EAN13);
        } while (!passesCheck(
                first.data().substring(0, LEFT_DIGITS) + second.asSent().data().substring(LEFT_DIGITS)));
        List<Text> both = List.of(first, second);
        return rig.random.nextBoolean()
                ? BeamTrials.sideBySide(rig, both, true)
                : BeamTrials.oneAfterTheOther(rig, both, true);
    }

    private static boolean passesCheck(String digits) {
        return new Text(EAN13, digits).asSent().data().equals(digits);
    }

    /** A worn label with an add-on of 2 or 5 digits. */
    static Trial addOn(Rig rig) {
        Text main = rig.text(rig.oneOf(List.of(EAN13, UPCA, UPCE)));
        Text text = withAddOn(rig, main, RandomData.digits(rig.random, rig.random.nextBoolean() ? 2 : 5));
        return BeamTrials.aimed(rig, text, 0, 0.7);
    }

    /** An add-on of 5 digits that begins like a whole one of 2, under a beam that leaves it early or on a ruined label. */
    static Trial cutAddOn(Rig rig) {
        Text main = rig.text(EAN13);
        String digits;
        do {
            digits = RandomData.digits(rig.random, 5);
        } while (!Arrays.equals(beginning(main, digits), beginning(main, digits.substring(0, 2))));
        Text text = withAddOn(rig, main, digits);
        if (rig.random.nextInt(3) == 0) {
            return BeamTrials.aimed(rig, text, 0.7, 1.3);
        }
        Barcode label = rig.label(text);
        Conditions conditions = rig.swept(label.length(), 0.8, 1.1);
        return rig.laser(List.of(text), List.of(label), conditions, BeamTrials.SWEPT_SCANS);
    }

    private static double[] beginning(Text main, String addOn) {
        return Arrays.copyOf(Barcode.of(EAN13, main.data() + "+" + addOn).widths(), EAN_13 + 1 + SHORT_ADD_ON);
    }

    /** A scanner that does not insist on an add-on may send the main symbol alone. */
    private static Text withAddOn(Rig rig, Text main, String digits) {
        boolean required = rig.random.nextBoolean();
        rig.set("ean.addons", required ? "required" : "auto");
        if (!required) {
            rig.allow(main);
        }
        return new Text(main.symbology(), main.data() + "+" + digits);
    }
}
