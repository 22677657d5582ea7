package org.glucoscope.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Apple Health's export.xml, of whose gigabytes only a few records are glucose or carbohydrate. */
public final class HealthExport {
    public static final String GLUCOSE = "HKQuantityTypeIdentifierBloodGlucose";
    public static final String CARBS = "HKQuantityTypeIdentifierDietaryCarbohydrates";

    /** Enough of a file to tell by. */
    public static final int HEAD_BYTES = 1 << 16;

    static final String EXTRACT_ROOT = "<HealthData extract=\"glucose and carbohydrate\">";

    private static final Pattern START = Pattern.compile("(?s)[^<]{0,100}<.*HealthData");

    private HealthExport() {}

    public static boolean begins(byte[] head) {
        return START.matcher(new String(head, ISO_8859_1)).lookingAt();
    }

    /** Writes the records that are of use as an export of their own. Returns false as soon as they pass a number of bytes. */
    public static boolean extract(InputStream export, OutputStream out, long limit) throws IOException {
        long[] written = {0};
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + EXTRACT_ROOT + "\n").getBytes(UTF_8));
        new HealthRecordTable(() -> export, false).scan(row -> {
            if (row.cell(0).equals(GLUCOSE) || row.cell(0).equals(CARBS)) {
                byte[] element = element(row).getBytes(UTF_8);
                written[0] += element.length;
                try {
                    out.write(element);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return written[0] < limit;
        });
        out.write("</HealthData>\n".getBytes(UTF_8));
        return written[0] < limit;
    }

    private static String element(Row record) {
        List<String> names = HealthRecordTable.ATTRIBUTES;
        String start = IntStream.range(0, names.size())
                .mapToObj(i -> attribute(names.get(i), record.cell(i)))
                .collect(Collectors.joining("", "<Record", ""));
        String entered = record.cell(names.size());
        return start
                + (entered.isEmpty()
                        ? "/>\n"
                        : "><MetadataEntry" + attribute("key", HealthRecordTable.USER_ENTERED)
                                + attribute("value", entered) + "/></Record>\n");
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\""
                + value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + '"';
    }
}
