package org.glucoscope.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.glucoscope.refusals.Check;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** What the words in cells mean, whatever their case, accents and punctuation. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z][a-z]|ID\\b)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern MG_DL = Pattern.compile("(?iu)(mg ?[/_.]? ?dl|mg ?per ?dl|мг/дл)(?! ?/|\\p{L})");
    private static final Pattern MMOL_L =
            Pattern.compile("(?iu)(mmol(<[\\d.]+>)?( ?[/_.]? ?l)?|ммоль/л)(?! ?/|\\p{L}|<)");
    private static final Set<String> MISSING = Set.of(
            "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "nil", "-", "--", "---", "\u2013", "\u2014", ".",
            "?", "\\n", "missing", "#null!", "#value!", "#div/0!", "#nv");
    private static final int LONGEST_KEY = 200;

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private Words() {}

    /** Whether the whole of a {@link #key} matches a regular expression, which must be a constant. */
    public static boolean matches(String key, String regex) {
        return PATTERNS.computeIfAbsent(regex, Pattern::compile).matcher(key).matches();
    }

    /** The beginning of a cell, as text that can be stored and shown. */
    public static String printable(String cell, int longest) {
        return cell.codePoints()
                .filter(Check::isPrintable)
                .limit(longest)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Lower case without accents, with one space for each run of punctuation and each camel-case hump. */
    public static String key(String text) {
        String start = text.length() > LONGEST_KEY ? text.substring(0, LONGEST_KEY) : text;
        if (start.chars().allMatch(c -> c < 0x80)) {
            return keyOfAscii(start);
        }
        String plain = ACCENTS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD))
                .replaceAll("");
        return PUNCTUATION
                .matcher(CAMEL_HUMP.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** The same without patterns, since every cell of a file's possible headers needs its key. */
    private static String keyOfAscii(String text) {
        StringBuilder key = new StringBuilder(text.length() + 4);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hump = i > 1
                    && Character.isUpperCase(c)
                    && Character.isLowerCase(text.charAt(i - 1))
                    && CAMEL_HUMP
                            .matcher(text)
                            .useTransparentBounds(true)
                            .region(i, i)
                            .matches();
            if ((hump || !Character.isLetterOrDigit(c)) && !key.isEmpty() && key.charAt(key.length() - 1) != ' ') {
                key.append(' ');
            }
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString().strip();
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 7
                        && !Character.isDigit(cell.charAt(0))
                        && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** The one unit of concentration that a text names. A rate such as mg/dL/min is none. */
    public static @Nullable GlucoseUnit unit(String text) {
        boolean mass = MG_DL.matcher(text).find();
        return mass == MMOL_L.matcher(text).find() ? null : mass ? GlucoseUnit.MG_DL : GlucoseUnit.MMOL_L;
    }

    /** Strips spaces of every kind, and byte-order marks left where files were joined. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == '\u200E'));
    }
}
