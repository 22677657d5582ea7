package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded folds, permutations and bootstrap samples. {@link Random} is used because its sequence is fixed by its specification. */
public final class Resampling {
    private Resampling() {}

    /** A generator for one of many tasks, which does not depend on the order in which they run. */
    public static Random random(long seed, long task) {
        // The SplitMix64 finaliser, since Random's first values are alike for nearby seeds.
        long mixed = seed * 0x9E3779B97F4A7C15L + (task + 1) * 0xD1B54A32D192ED03L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return new LocalRandom(mixed ^ (mixed >>> 31));
    }

    public static int[] permutation(int size, Random random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Numbers the distinct labels from 0, in the order in which they first occur. */
    public static int[] groups(List<?> labels) {
        Map<Object, Integer> numbers = new HashMap<>();
        return labels.stream()
                .mapToInt(label -> numbers.computeIfAbsent(label, key -> numbers.size()))
                .toArray();
    }

    public static int groupCount(int[] groups) {
        return Arrays.stream(groups).max().orElse(-1) + 1;
    }

    /** A fold for each row, with each group in one fold. Groups of each stratum are dealt out evenly; a group's stratum is its highest. */
    public static int[] folds(int[] groups, int[] strata, int folds, long seed) {
        int[] stratum = new int[groupCount(groups)];
        for (int i = 0; i < groups.length; i++) {
            stratum[groups[i]] = Math.max(stratum[groups[i]], strata[i]);
        }
        List<Integer> order = Arrays.stream(permutation(stratum.length, random(seed, 0)))
                .boxed()
                .sorted(Comparator.comparingInt(group -> stratum[group]))
                .toList();
        int[] foldOfGroup = new int[stratum.length];
        for (int i = 0; i < order.size(); i++) {
            foldOfGroup[order.get(i)] = i % folds;
        }
        return Arrays.stream(groups).map(group -> foldOfGroup[group]).toArray();
    }

    public static int[] folds(int[] groups, int folds, long seed) {
        return folds(groups, new int[groups.length], folds, seed);
    }

    public static int[] where(int size, IntPredicate test) {
        int[] passing = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (test.test(i)) {
                passing[count++] = i;
            }
        }
        return Arrays.copyOf(passing, count);
    }

    /** The 95 % percentile interval of a statistic of rows, resampling whole groups. Resamples that give NaN are left out. */
    public static Estimate bootstrap(int[] groups, int resamples, long seed, ToDoubleFunction<int[]> statistic) {
        List<int[]> members = IntStream.range(0, groups.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> groups[row], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        Random random = random(seed, 1);
        double[] values = Vectors.of(resamples, resample -> {
            IntStream.Builder rows = IntStream.builder();
            for (int i = 0; i < members.size(); i++) {
                for (int row : members.get(random.nextInt(members.size()))) {
                    rows.add(row);
                }
            }
            return statistic.applyAsDouble(rows.build().toArray());
        });
        return Estimate.of(
                statistic.applyAsDouble(IntStream.range(0, groups.length).toArray()), values);
    }
}
