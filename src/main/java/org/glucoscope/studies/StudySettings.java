package org.glucoscope.studies;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/** The parameters in a study's provenance, as text under paths such as selection.sensor. An older study lacks the newer ones. */
public record StudySettings(SortedMap<String, String> byPath) {

    public static StudySettings of(Study<?, ?> study) {
        SortedMap<String, String> byPath = new TreeMap<>();
        study.provenance().parameters().forEach((name, value) -> flatten(name, value, byPath));
        return new StudySettings(byPath);
    }

    /** Empty if it was not set. */
    public String get(String path) {
        return get(path, "");
    }

    public String get(String path, String fallback) {
        return byPath.getOrDefault(path, fallback);
    }

    public boolean isOn(String path) {
        return get(path).equals("true");
    }

    /** Some words with the value in place of %s, or nothing if it was not set. */
    public String ifSet(String path, String words) {
        return byPath.containsKey(path) ? words.replace("%s", Prose.name(get(path))) : "";
    }

    private static void flatten(String path, @Nullable Object value, Map<String, String> into) {
        if (value instanceof Map<?, ?> fields) {
            fields.forEach((name, field) -> flatten(path + "." + name, field, into));
        } else if (value instanceof List<?> items) {
            if (!items.isEmpty()) {
                into.put(
                        path, Prose.list(items.stream().map(Variables::category).toList()));
            }
        } else if (value != null) {
            into.put(path, Variables.category(value));
        }
    }
}
