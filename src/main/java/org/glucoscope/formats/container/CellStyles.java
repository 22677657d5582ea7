package org.glucoscope.formats.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.refusals.Refusal;

/** A workbook's cell styles in their order, each with its number format. */
final class CellStyles {
    /** Excel allows 65,490 styles and about 250 formats. */
    private static final int MOST = 1 << 17;

    private final Map<Integer, CellFormat> defined = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();

    /** Formats come before the styles that use them. */
    void define(int formatId, String code) {
        defined.put(formatId, CellFormat.of(formatId, code));
        requireFew();
    }

    void addStyle(int formatId) {
        styles.add(defined.computeIfAbsent(formatId, id -> CellFormat.of(id, null)));
        requireFew();
    }

    CellFormat of(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    private void requireFew() {
        if (defined.size() + styles.size() > MOST) {
            throw Refusal.tooLarge("The workbook has too many cell styles. Save the sheet as CSV.");
        }
    }
}
