package org.glucoscope.fhir;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.glucoscope.trace.GlucoseUnit;

/** The codes, units and profiles of the guide. */
final class Guide {
    static final String BASE = "http://hl7.org/fhir/uv/cgm/";
    static final String LOINC = "http://loinc.org";
    static final String HL7 = "http://terminology.hl7.org/CodeSystem/";
    static final String UCUM = "http://unitsofmeasure.org";
    static final String SUMMARY = "107931-8";
    static final String RANGES = "106793-3";
    static final String GMI = "97506-0";
    static final String CV = "104638-2";
    static final String DAYS_OF_WEAR = "104636-6";
    static final String ACTIVE = "104637-4";
    /** From very low to very high. */
    static final List<String> RANGE_PARTS = List.of("104642-4", "104641-6", "97510-2", "104640-8", "104639-0");

    static final Map<String, GlucoseUnit> READINGS =
            Map.of("99504-3", GlucoseUnit.MG_DL, "105272-9", GlucoseUnit.MMOL_L);
    static final Map<GlucoseUnit, String> MEANS = Map.of(GlucoseUnit.MG_DL, "97507-8", GlucoseUnit.MMOL_L, "105273-7");
    static final Pattern ID = Pattern.compile("[A-Za-z0-9.-]{1,64}");

    private Guide() {}

    static String readingCode(GlucoseUnit unit) {
        return READINGS.entrySet().stream()
                .filter(code -> code.getValue() == unit)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    static boolean isSummary(String loinc) {
        return List.of(SUMMARY, RANGES, GMI, CV, DAYS_OF_WEAR, ACTIVE).contains(loinc) || MEANS.containsValue(loinc);
    }

    static Map<String, Object> concept(String system, String code) {
        return Map.of("coding", List.of(Map.of("system", system, "code", code)));
    }

    /** A Reference to a subject. */
    static Map<String, Object> patient(String subjectId) {
        return ID.matcher(subjectId).matches()
                ? Map.of("reference", "Patient/" + subjectId)
                : Map.of("type", "Patient", "identifier", Map.of("value", subjectId));
    }

    static Map<String, Object> meta(String profile) {
        return Map.of("profile", List.of(BASE + "StructureDefinition/" + profile));
    }

    /** The profiles fix the unit's text too, which is in lower case. */
    static Map<String, Object> quantity(BigDecimal value, String ucum) {
        return Map.of(
                "value",
                value,
                "system",
                UCUM,
                "code",
                ucum,
                "unit",
                ucum.equals("d") ? "days" : ucum.toLowerCase(Locale.ROOT));
    }
}
