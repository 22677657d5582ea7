package org.glucoscope.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.BatchBuilder;

/** The series of one upload as CSV, exactly as stored: glucose in mg/dL, and the bits of {@link Flags}. */
final class SeriesFile {
    private static final String HEADER = "quantity,sensor,time,value,flags";
    private static final int LONGEST_LINE = 200;

    private SeriesFile() {}

    static void write(Map<Channel, Trace> channels, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(HEADER + "\n");
        for (Map.Entry<Channel, Trace> series : channels.entrySet()) {
            String channel = series.getKey().quantity() + "," + series.getKey().sensor() + ",";
            Trace trace = series.getValue();
            for (int i = 0; i < trace.size(); i++) {
                text.write(channel + trace.instant(i) + "," + trace.value(i) + "," + trace.flags(i) + "\n");
            }
        }
        text.flush();
    }

    static void read(InputStream in, BatchBuilder into, long mostReadings) throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(in, UTF_8));
        if (!line(text).equals(HEADER)) {
            throw new Refusal(ProblemCode.MALFORMED_FILE, "The header must be " + HEADER + ".", 1, 0);
        }
        int number = 2;
        for (String line = line(text); !line.isEmpty(); line = line(text), number++) {
            if (number > mostReadings) {
                throw Refusal.tooLarge("One upload may hold " + mostReadings + " readings on this server.");
            }
            try {
                add(line.split(",", -1), into);
            } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
                throw new Refusal(ProblemCode.MALFORMED_FILE, "A row cannot be read.", number, 0);
            }
        }
    }

    private static void add(String[] cells, BatchBuilder into) {
        Quantity quantity = Quantity.valueOf(cells[0]);
        Instant time = Instant.parse(cells[2]);
        double value = Double.parseDouble(cells[3]);
        if (quantity == Quantity.GLUCOSE) {
            into.reading(
                    "A row",
                    Channel.glucose(Channel.sensorName(cells[1])),
                    time,
                    value,
                    GlucoseUnit.MG_DL,
                    Integer.parseInt(cells[4]));
        } else {
            into.activity("A row", quantity, time, value);
        }
    }

    private static String line(Reader text) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = text.read(); next >= 0 && next != '\n' && line.length() < LONGEST_LINE; next = text.read()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
