package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Arrays of numbers, with the two loops that dense linear algebra spends its time in. */
public final class Vectors {
    private Vectors() {}

    /** Four running sums, because one would make each addition wait for the last. */
    public static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }

    /** Adds a multiple of one vector to another. */
    public static void addScaled(double[] target, double factor, double[] source) {
        addScaled(target, factor, source, 0, target.length);
    }

    public static void addScaled(double[] target, double factor, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * source[i];
        }
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    public static double[] scaled(double[] vector, double factor) {
        return of(vector.length, i -> vector[i] * factor);
    }

    public static double[] of(int length, IntToDoubleFunction element) {
        double[] vector = new double[length];
        Arrays.setAll(vector, element);
        return vector;
    }

    public static <T> double[] of(Collection<T> items, ToDoubleFunction<? super T> element) {
        double[] vector = new double[items.size()];
        int at = 0;
        for (T item : items) {
            vector[at++] = element.applyAsDouble(item);
        }
        return vector;
    }

    public static double[][] rows(int count, IntFunction<double[]> row) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row);
        return rows;
    }

    /** The indices by rising value; those of equal values keep their order. */
    public static int[] order(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The first index of the least value. */
    public static int argMin(double[] values) {
        int least = Objects.checkIndex(0, values.length);
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    public static int argMax(double[] values) {
        return argMin(scaled(values, -1));
    }

    public static float[] floats(double[] vector) {
        float[] floats = new float[vector.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) vector[i];
        }
        return floats;
    }

    public static double[] pick(double[] vector, int[] indices) {
        return of(indices.length, i -> vector[indices[i]]);
    }

    public static double[] column(double[][] rows, int column) {
        return of(rows.length, i -> rows[i][column]);
    }

    public static double[][] transpose(double[][] rows) {
        return IntStream.range(0, rows.length == 0 ? 0 : rows[0].length)
                .mapToObj(column -> column(rows, column))
                .toArray(double[][]::new);
    }

    public static double[] concat(double[]... parts) {
        return MathArrays.concatenate(parts);
    }

    /** The inner products of every pair of vectors. */
    public static double[][] gram(double[][] vectors) {
        double[][] gram = new double[vectors.length][vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = dot(vectors[i], vectors[j]);
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    /** {@code count} values at equal steps, from the first to the last. */
    public static double[] grid(double first, double last, int count) {
        return of(count, i -> first + (last - first) * i / (count - 1));
    }

    public static double[][] scaled(double[][] matrix, double factor) {
        return Arrays.stream(matrix).map(row -> scaled(row, factor)).toArray(double[][]::new);
    }
}
