package org.glucoscope.cohorts.imports;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives an import one spelling of ids that differ only in Unicode form, and of variables that differ only in case. */
final class Spellings {
    private final Predicate<String> isStored;
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Spellings(Predicate<String> isStored) {
        this.isStored = isStored;
    }

    /** An id that is stored as it is written stays that subject's, even if another is stored in the other form. */
    String id(String written) {
        String composed = Normalizer.normalize(written, Normalizer.Form.NFC);
        String decomposed = Normalizer.normalize(written, Normalizer.Form.NFD);
        if ((written.equals(composed) && written.equals(decomposed)) || isStored.test(written)) {
            return written;
        }
        return ids.computeIfAbsent(
                composed,
                key -> Stream.of(composed, decomposed)
                        .filter(isStored)
                        .findFirst()
                        .orElse(written));
    }

    Map<String, Object> variables(Map<String, Object> written) {
        Map<String, Object> values = new LinkedHashMap<>();
        written.forEach((name, value) -> values.put(variables.computeIfAbsent(name, first -> first), value));
        return values;
    }
}
