package org.scanwedge.labels.quality;

/** The grades of decodability in ISO/IEC 15416, as ANSI names them. */
public enum Grade {
    F(0, 0),
    D(1, 0.25),
    C(2, 0.37),
    B(3, 0.50),
    A(4, 0.62);

    private final int number;
    private final double least;

    Grade(int number, double least) {
        this.number = number;
        this.least = least;
    }

    static Grade of(double decodability) {
        Grade best = F;
        for (Grade grade : values()) {
            best = decodability >= grade.least ? grade : best;
        }
        return best;
    }

    public int number() {
        return number;
    }

    /** The least decodability that earns it. */
    public double least() {
        return least;
    }

    public boolean isAtLeast(Grade other) {
        return number >= other.number;
    }
}
