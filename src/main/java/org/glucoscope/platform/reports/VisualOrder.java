package org.glucoscope.platform.reports;

import java.text.Bidi;

/** Puts a line in the order in which it is seen, from the left. A browser does that itself, but a PDF draws characters as they come. */
final class VisualOrder {
    private static final String BRACKETS = "()[]{}<>";

    private VisualOrder() {}

    static boolean isIsolate(int codePoint) {
        return codePoint == 0x2068 || codePoint == 0x2069;
    }

    /** Isolates have their effect, and are then left out. */
    static String of(String line) {
        String seen = Bidi.requiresBidi(line.toCharArray(), 0, line.length()) ? reordered(line) : line;
        return seen.replace("\u2068", "").replace("\u2069", "");
    }

    private static String reordered(String line) {
        Bidi bidi = new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = line.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : mirrored(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String mirrored(String run) {
        StringBuilder mirrored = new StringBuilder();
        run.codePoints()
                .map(c -> BRACKETS.indexOf(c) < 0 ? c : BRACKETS.charAt(BRACKETS.indexOf(c) ^ 1))
                .forEach(mirrored::appendCodePoint);
        return mirrored.reverse().toString();
    }
}
