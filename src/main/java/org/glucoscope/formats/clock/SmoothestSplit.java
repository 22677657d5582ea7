package org.glucoscope.formats.clock;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;

/**
 * Of pairs of rows that share a clock time, finds which of each belongs to the second pass. Dynamic programming gives the split with the
 * least squared steps, counting the step from the end of the first pass to the start of the second. Sorting mostly leaves equal times in their order, so a split that keeps to the rows' order is preferred if it is nearly as smooth. */
record SmoothestSplit(IntToDoubleFunction value, List<int[]> pairs) {
    /** Where two curves cross, a wrong split can be smoother than the true one. */
    private static final double NEARLY_AS_SMOOTH = 1.5;

    private record Split(double cost, BitSet firstPassIsLater) {}

    /** {@code before} and {@code after} are the rows on either side of the pairs, or -1. */
    List<Integer> secondPass(int before, int after) {
        Split free = smoothest(before, after, 0);
        Split inOrder = smoothest(before, after, Double.POSITIVE_INFINITY);
        Split best = inOrder.cost() <= NEARLY_AS_SMOOTH * free.cost() ? inOrder : free;
        return Lists.of(pairs.size(), i -> pairs.get(i)[best.firstPassIsLater().get(i) ? 0 : 1]);
    }

    private Split smoothest(int before, int after, double costOfSwapping) {
        return Stream.of(0, 1)
                .flatMap(side -> splits(side, before, after, costOfSwapping).stream())
                .min(Comparator.comparingDouble(Split::cost))
                .orElseThrow();
    }

    /** The best split for each way of ending, given which row of the first pair is in the first pass. */
    private List<Split> splits(int startSide, int before, int after, double costOfSwapping) {
        Split[] ending = new Split[2];
        for (int side = 0; side < 2; side++) {
            BitSet start = new BitSet();
            start.set(0, side == 1);
            ending[side] =
                    new Split(side == startSide ? step(before, pairs.get(0)[side]) : Double.POSITIVE_INFINITY, start);
        }
        for (int i = 1; i < pairs.size(); i++) {
            Split[] next = new Split[2];
            for (int side = 0; side < 2; side++) {
                double[] costs = new double[2];
                for (int from = 0; from < 2; from++) {
                    costs[from] = ending[from].cost()
                            + (from == side ? 0 : costOfSwapping)
                            + step(pairs.get(i - 1)[from], pairs.get(i)[side])
                            + step(pairs.get(i - 1)[1 - from], pairs.get(i)[1 - side]);
                }
                int from = costs[1] < costs[0] ? 1 : 0;
                BitSet sides = (BitSet) ending[from].firstPassIsLater().clone();
                sides.set(i, side == 1);
                next[side] = new Split(costs[from], sides);
            }
            ending = next;
        }
        int[] last = pairs.get(pairs.size() - 1);
        List<Split> closed = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            double joins = step(last[side], pairs.get(0)[1 - startSide]) + step(last[1 - side], after);
            closed.add(new Split(ending[side].cost() + joins, ending[side].firstPassIsLater()));
        }
        return closed;
    }

    private double step(int from, int to) {
        double change = from < 0 || to < 0 ? 0 : value.applyAsDouble(to) - value.applyAsDouble(from);
        return Double.isNaN(change) ? 0 : change * change;
    }
}
