package org.glucoscope.fhir;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.web.Page;
import org.glucoscope.subjects.ReadingPage;
import org.glucoscope.subjects.ReadingPages;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Clipping;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** A subject's readings as the guide's Observations, however they were stored. An id names the subject, the time, the sensor and the unit. */
@Service
class ReadingObservations {
    private static final Pattern ID = Pattern.compile("r\\.(\\d{1,18})\\.(-?\\d{1,10})\\.[0-9a-f]{12}(\\.mmol)?");
    private static final int MOST_SENSORS = 1000;

    private final SubjectRepository subjects;
    private final ReadingPages pages;

    ReadingObservations(SubjectRepository subjects, ReadingPages pages) {
        this.subjects = subjects;
        this.pages = pages;
    }

    Page<Map<String, Object>> page(Subject subject, ReadingPages.Query query, @Nullable String cursor, int count) {
        ReadingPage page = pages.page(subject, query, cursor, count);
        return new Page<>(page.items(), page.next()).map(reading -> observation(subject, reading, query.unit()));
    }

    Optional<Map<String, Object>> read(Caller caller, String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Instant time = Instant.ofEpochSecond(Long.parseLong(parts.group(2)));
        ReadingPages.Query query = new ReadingPages.Query(
                new Period(time, time.plusSeconds(1)),
                null,
                parts.group(3) == null ? GlucoseUnit.MG_DL : GlucoseUnit.MMOL_L,
                false);
        return subjects.idOf(caller.tenant(), Long.parseLong(parts.group(1))).filter(caller::reaches).stream()
                .flatMap(subjectId ->
                        page(subjects.get(caller.tenant(), subjectId), query, null, MOST_SENSORS).items().stream())
                .filter(observation -> id.equals(observation.get("id")))
                .findFirst();
    }

    private static Map<String, Object> observation(Subject subject, ReadingPage.Reading reading, GlucoseUnit unit) {
        boolean mass = unit == GlucoseUnit.MG_DL;
        BigDecimal rounded = BigDecimal.valueOf(reading.value())
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        Map<String, Object> quantity =
                new HashMap<>(Guide.quantity(new BigDecimal(rounded.toPlainString()), unit.toString()));
        if (reading.clipped() != null) {
            quantity.put("comparator", reading.clipped() == Clipping.LOW ? "<=" : ">=");
        }
        return Map.of(
                "resourceType",
                "Observation",
                "id",
                "r." + subject.key() + "." + reading.time().getEpochSecond() + "."
                        + Digest.of(reading.sensor()).substring(0, 12) + (mass ? "" : ".mmol"),
                "meta",
                Guide.meta("cgm-sensor-reading-" + (mass ? "mass" : "moles") + "-per-volume"),
                "status",
                reading.preliminary() == null ? "final" : "preliminary",
                "category",
                List.of(Guide.concept(Guide.HL7 + "observation-category", "laboratory")),
                "code",
                Guide.concept(Guide.LOINC, Guide.readingCode(unit)),
                "subject",
                Guide.patient(subject.id()),
                "effectiveDateTime",
                reading.time().toString(),
                "device",
                Map.of("display", reading.sensor()),
                "valueQuantity",
                quantity);
    }
}
