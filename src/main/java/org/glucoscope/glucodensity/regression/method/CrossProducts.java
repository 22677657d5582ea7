package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import org.glucoscope.numerics.Vectors;

/**
 * Takes any number of rows, and keeps only as many as give the same cross-products of the columns. Each full block is
 * folded into a triangle by Householder reflections, which unlike plain sums do not square the condition of the problem.
 */
final class CrossProducts {
    static final int BLOCK_ROWS = 256;

    /** Both by column. */
    private final double[][] block;

    private final double[][] triangle;
    private int waiting;
    private boolean folded;

    CrossProducts(int width) {
        block = new double[width][BLOCK_ROWS];
        triangle = new double[width][width];
    }

    /** Adds the row that is {@code values} and then {@code last}, times a factor. */
    void add(double[] values, double last, double factor) {
        if (waiting == BLOCK_ROWS) {
            fold();
        }
        for (int j = 0; j < values.length; j++) {
            block[j][waiting] = factor * values[j];
        }
        block[values.length][waiting++] = factor * last;
    }

    /** Columns that have the inner products of those that were added. */
    double[][] columns() {
        return Vectors.rows(
                block.length,
                j -> Vectors.concat(folded ? triangle[j] : new double[0], Arrays.copyOf(block[j], waiting)));
    }

    private void fold() {
        for (int j = 0; j < block.length; j++) {
            double below = Vectors.dot(block[j], block[j]);
            if (below > 1e-280) {
                double diagonal = -Math.copySign(Math.sqrt(triangle[j][j] * triangle[j][j] + below), triangle[j][j]);
                double head = triangle[j][j] - diagonal;
                double scale = 2 / (head * head + below);
                for (int k = j + 1; k < block.length; k++) {
                    double along = scale * (head * triangle[k][j] + Vectors.dot(block[j], block[k]));
                    triangle[k][j] -= along * head;
                    Vectors.addScaled(block[k], -along, block[j]);
                }
                triangle[j][j] = diagonal;
            }
        }
        waiting = 0;
        folded = true;
    }
}
