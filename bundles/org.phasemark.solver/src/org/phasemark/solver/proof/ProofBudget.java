package org.phasemark.solver.proof;

/** The work that the proof of one result may spend on reading values. It counts operations, not seconds. */
final class ProofBudget {
    /** About what the interval arithmetic around one value costs, in terms of a series. */
    private static final int PER_VALUE = 2000;

    private long left = 200_000_000;

    /** Takes one value that sums so many terms. */
    void spend(int terms) {
        left -= PER_VALUE + terms;
        NotProvenException.require(left >= 0, "the search needs too many values");
    }
}
