package org.meetpass.stress;

/** Two plans on the same random days. A change is the second's figure less the first's, paired day by day. Immutable. */
public final class StressComparison {
    private final StressResult first;
    private final StressResult second;
    private final Figure punctualityChange;
    private final Figure latenessChange;

    StressComparison(StressResult first, StressResult second, Figure punctualityChange, Figure latenessChange) {
        this.first = first;
        this.second = second;
        this.punctualityChange = punctualityChange;
        this.latenessChange = latenessChange;
    }

    public StressResult first() {
        return first;
    }

    public StressResult second() {
        return second;
    }

    public Figure punctualityChange() {
        return punctualityChange;
    }

    /** In seconds for each train. */
    public Figure latenessChange() {
        return latenessChange;
    }
}
