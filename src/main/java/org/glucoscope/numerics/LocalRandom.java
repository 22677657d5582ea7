package org.glucoscope.numerics;

import java.util.Random;

/** The sequence that {@link Random} specifies, for one thread. Without its atomic update a draw costs a third. */
final class LocalRandom extends Random {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private long state;

    LocalRandom(long seed) {
        super(seed);
        state = (seed ^ MULTIPLIER) & MASK;
    }

    @Override
    protected int next(int bits) {
        state = (state * MULTIPLIER + 0xB) & MASK;
        return (int) (state >>> (48 - bits));
    }
}
