package org.glucoscope.formats.table;

import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.glucoscope.refusals.Refusal;

/** Tells JSON, XML and delimited text apart by their first characters. */
public final class Tables {
    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+[\\[{\\]]|\\{\\s*+[\"}])");
    private static final Pattern XML = Pattern.compile("\\s*+<[?!A-Za-z]");

    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype )?html");
    private static final int MOST_PARTS = 200;

    private Tables() {}

    static void requireFew(int parts) {
        if (parts > MOST_PARTS) {
            throw Refusal.tooLarge("A file may hold at most " + MOST_PARTS + " different tables.");
        }
    }

    /** The table that a file holds, or none if it is not text. */
    public static List<Table> of(Supplier<InputStream> bytes) {
        Text text = Text.decode(bytes);
        String start = text.start();
        if (controlCharacters(start) > start.length() / 100 || start.startsWith("%PDF")) {
            return List.of();
        }
        if (JSON.matcher(start).lookingAt()) {
            return List.of(new JsonTable(text));
        }
        if (XML.matcher(start).lookingAt()) {
            return start.contains("HealthData")
                    ? List.of(new HealthRecordTable(bytes, start.contains(HealthExport.EXTRACT_ROOT)))
                    : HTML.matcher(start).find() ? List.of() : List.of(new XmlTable(bytes));
        }
        return List.of(TextTable.delimited(text));
    }

    private static int controlCharacters(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x1A && (c < '\t' || c > '\r')) {
                count++;
            }
        }
        return count;
    }
}
