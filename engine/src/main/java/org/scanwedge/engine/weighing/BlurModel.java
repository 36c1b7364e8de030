package org.scanwedge.engine.weighing;

/**
 * How blur and ink move the edges of a symbol in whole modules, in X. Ink moves every edge out of its bar. Blur pushes
 * each edge away from a narrow element, far less from a wider one, and by other amounts for bars and for spaces, as the
 * threshold is seldom midway. The three are fitted by least squares.
 */
final class BlurModel {
    /** The share of a narrow element's push that is left, by excess. Blur falls off so over a module, if it matters at all. */
    private static final float[] NARROWNESS = {1, 0.35f, 0.12f, 0.04f};

    /** Draws the amounts toward 0 where the characters at hand cannot tell them apart. */
    private static final float RIDGE = 0.05f;

    float ink;
    float barPush;
    float spacePush;

    // The sums of the normal equations, named by the factors: ink, bar, space and error.
    private float ii;
    private float ib;
    private float is;
    private float bb;
    private float bs;
    private float ss;
    private float ie;
    private float be;
    private float se;

    static float narrowness(int excess) {
        return NARROWNESS[excess];
    }

    void clear() {
        ii = RIDGE;
        bb = RIDGE;
        ss = RIDGE;
        ib = 0;
        is = 0;
        bs = 0;
        ie = 0;
        be = 0;
        se = 0;
    }

    /** Adds an edge: how far a unit of each amount would move it, and how far it lies from its place. */
    void add(float byInk, float byBar, float bySpace, float error, float weight) {
        ii += weight * byInk * byInk;
        ib += weight * byInk * byBar;
        is += weight * byInk * bySpace;
        bb += weight * byBar * byBar;
        bs += weight * byBar * bySpace;
        ss += weight * bySpace * bySpace;
        ie += weight * byInk * error;
        be += weight * byBar * error;
        se += weight * bySpace * error;
    }

    void solve() {
        float minorI = bb * ss - bs * bs;
        float minorB = is * bs - ib * ss;
        float minorS = ib * bs - is * bb;
        float mixed = ib * is - ii * bs;
        float scale = 1 / (ii * minorI + ib * minorB + is * minorS);
        ink = scale * (ie * minorI + be * minorB + se * minorS);
        barPush = scale * (ie * minorB + be * (ii * ss - is * is) + se * mixed);
        spacePush = scale * (ie * minorS + be * mixed + se * (ii * bb - ib * ib));
    }
}
