package org.glucoscope.trace;

import java.util.Locale;
import java.util.regex.Pattern;
import org.glucoscope.digests.Digest;
import org.glucoscope.refusals.Refusal;

/** One series of a subject: a glucose sensor, or a measure of activity, whose sensor is empty. */
public record Channel(Quantity quantity, String sensor) implements Comparable<Channel> {
    /** The sensor of readings that name none. */
    public static final String UNNAMED = "cgm";

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_.-]{0,47}");

    public static Channel glucose(String sensor) {
        return new Channel(Quantity.GLUCOSE, sensor);
    }

    public static Channel activity(Quantity quantity) {
        return new Channel(quantity, "");
    }

    /** A client's name for a sensor, in lower case. */
    public static String sensorName(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches()) {
            throw Refusal.invalid("sensor must be 1 to 48 letters, digits, dots, dashes or underscores.");
        }
        return name;
    }

    /** Names a device by a short digest, which tells it from others without showing its serial number. */
    public static String sensorName(String family, String serial) {
        return serial.isEmpty()
                ? family
                : family + "-" + Digest.of(serial.toUpperCase(Locale.ROOT)).substring(0, 6);
    }

    public boolean isGlucose() {
        return quantity == Quantity.GLUCOSE;
    }

    @Override
    public int compareTo(Channel other) {
        return quantity == other.quantity ? sensor.compareTo(other.sensor) : quantity.compareTo(other.quantity);
    }
}
