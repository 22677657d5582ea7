package org.glucoscope.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the time in a photo's file name, such as IMG_20240301_123005.jpg or PHOTO-2024-3-1-12-30-5.jpg. */
public final class PhotoNames {
    private static final List<Pattern> PATTERNS = List.of(
            Pattern.compile("(?<!\\d)(20\\d\\d)(\\d\\d)(\\d\\d)[_T -]?(\\d\\d)(\\d\\d)(\\d\\d)"),
            Pattern.compile(
                    "(?<!\\d)(20\\d\\d)[-_.](\\d\\d?)[-_.](\\d\\d?)(?: at |[-_ T])(\\d\\d?)[-_.:](\\d\\d?)[-_.:](\\d\\d?)(?: ?([AP]M))?"));

    private PhotoNames() {}

    /** The {@link Stamp} of a name, or of a cell that is itself a time; INVALID if it holds none. */
    public static long stamp(String name) {
        if (DateText.isDateWithTime(name)) {
            return DateText.parse(name, false);
        }
        for (Pattern pattern : PATTERNS) {
            Matcher found = pattern.matcher(name);
            if (found.find()) {
                // Pixel phones name their photos in UTC; other cameras use the local clock.
                String suffix = name.contains("PXL_")
                        ? "Z"
                        : found.groupCount() > 6 ? requireNonNullElse(found.group(7), "") : "";
                long stamp = DateText.parse(
                        "%s-%s-%s %s:%s:%s %s"
                                .formatted(
                                        found.group(1),
                                        found.group(2),
                                        found.group(3),
                                        found.group(4),
                                        found.group(5),
                                        found.group(6),
                                        suffix),
                        false);
                return Stamp.isPossible(stamp) ? stamp : Stamp.INVALID;
            }
        }
        return Stamp.INVALID;
    }
}
