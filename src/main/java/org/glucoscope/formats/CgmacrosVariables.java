package org.glucoscope.formats;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glucoscope.formats.table.Words;

/** Gives the subject tables of the CGMacros study the ids of its participant files, and plain names. */
public final class CgmacrosVariables {
    /** What the names of a subject's microbiome variables begin with. */
    public static final String MICROBE = "microbe:";

    private static final int FEWEST_MICROBES = 100;
    private static final Map<String, String> BIO_NAMES = Map.ofEntries(
            Map.entry("age", "age"),
            Map.entry("gender", "sex"),
            Map.entry("bmi", "bmi"),
            Map.entry("a1c pdl lab", "hba1c"),
            Map.entry("fasting glu pdl lab", "fpg"),
            Map.entry("insulin", "insulin"),
            Map.entry("triglycerides", "triglycerides"),
            Map.entry("cholesterol", "cholesterol"),
            Map.entry("hdl", "hdl"),
            Map.entry("non hdl", "non_hdl"),
            Map.entry("ldl cal", "ldl"),
            Map.entry("vldl cal", "vldl"),
            Map.entry("cho hdl ratio", "cholesterol_hdl_ratio"));
    private static final Map<String, Double> ERROR_CODES =
            Map.of("ldl", 800.0, "vldl", 400.0, "cholesterol_hdl_ratio", 400.0);

    private CgmacrosVariables() {}

    /** The table as it is, unless it is one of the study's. {@code amongParticipants} says that their files came with it. */
    public static VariableTable adapt(VariableTable table, boolean amongParticipants) {
        Set<String> keys = table.bySubject().values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .map(Words::key)
                .collect(Collectors.toSet());
        boolean bio = keys.contains("a1c pdl lab");
        boolean gut = keys.contains("gut lining health");
        if (!(bio || gut || amongParticipants)
                || !table.bySubject().keySet().stream().allMatch(id -> id.matches("\\d{1,3}"))) {
            return table;
        }
        String prefix = gut ? "gut:" : keys.size() >= FEWEST_MICROBES ? MICROBE : "";
        Map<String, Map<String, Object>> adapted = new LinkedHashMap<>();
        table.bySubject().forEach((id, row) -> {
            Map<String, Object> values = new LinkedHashMap<>();
            row.forEach((name, value) ->
                    values.put(bio ? BIO_NAMES.getOrDefault(Words.key(name), name) : prefix + name, value));
            ERROR_CODES.forEach(values::remove);
            adapted.put(String.format(Locale.ROOT, "CGMacros-%03d", Integer.parseInt(id)), values);
        });
        return new VariableTable(adapted, table.warnings());
    }
}
