package org.glucoscope.fhir;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.DoubleStream;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.RangeMetrics;
import org.glucoscope.metrics.method.Sufficiency;
import org.glucoscope.numerics.Lists;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;

/** A subject's period as the guide's submission Bundle: the summary, its members and the PDF report. */
final class SummaryBundle {

    private final List<Map<String, Object>> entries = new ArrayList<>();
    private final Map<String, Object> common;

    private SummaryBundle(String subjectId, SelectedTrace selected) {
        Period period = Sufficiency.closed(selected.trace(), selected.period());
        common = Map.of(
                "status",
                "final",
                "subject",
                Guide.patient(subjectId),
                "effectivePeriod",
                Map.of(
                        "start",
                        LocalDate.ofInstant(
                                        period.from(),
                                        selected.zones().at(period.from().getEpochSecond()))
                                .toString(),
                        "end",
                        LocalDate.ofInstant(period.to().minusSeconds(1), selected.zone())
                                .toString()));
    }

    static Map<String, Object> of(String subjectId, SelectedTrace selected, MetricsResult result, byte[] pdf) {
        SummaryBundle bundle = new SummaryBundle(subjectId, selected);
        Map<String, Object> summary = new HashMap<>(Map.of("hasMember", bundle.members(result)));
        if (!result.warnings().isEmpty()) {
            summary.put(
                    "note",
                    result.warnings().stream()
                            .map(warning -> Map.of("text", warning.message()))
                            .toList());
        }
        bundle.add(
                "DiagnosticReport",
                "cgm-summary-pdf",
                Guide.SUMMARY,
                Map.of(
                        "category",
                        List.of(Guide.concept(Guide.HL7 + "v2-0074", "LAB")),
                        "issued",
                        now(),
                        "result",
                        List.of(bundle.observation("cgm-summary", Guide.SUMMARY, summary)),
                        "presentedForm",
                        List.of(Map.of(
                                "contentType",
                                "application/pdf",
                                "data",
                                Base64.getEncoder().encodeToString(pdf)))));
        return Map.of(
                "resourceType",
                "Bundle",
                "meta",
                Guide.meta("cgm-data-submission-bundle"),
                "type",
                "transaction",
                "timestamp",
                now(),
                "entry",
                bundle.entries);
    }

    private List<Map<String, String>> members(MetricsResult result) {
        Metrics metrics = result.metrics();
        if (metrics.glucose().cv() == null) {
            throw Refusal.insufficient("A summary needs at least two readings.");
        }
        return List.of(
                measure(
                        "mean-glucose-" + (result.unit() == GlucoseUnit.MG_DL ? "mass" : "moles") + "-per-volume",
                        requireNonNull(Guide.MEANS.get(result.unit())),
                        metrics.glucose().mean(),
                        result.unit().toString()),
                observation("cgm-summary-times-in-ranges", Guide.RANGES, Map.of("component", ranges(metrics.ranges()))),
                measure("gmi", Guide.GMI, metrics.glucose().gmi(), "%"),
                measure("coefficient-of-variation", Guide.CV, metrics.glucose().cv(), "%"),
                measure(
                        "days-of-wear",
                        Guide.DAYS_OF_WEAR,
                        metrics.sufficiency().days(),
                        "d"),
                measure(
                        "sensor-active-percentage",
                        Guide.ACTIVE,
                        metrics.sufficiency().activePercent(),
                        "%"));
    }

    /** The guide's ranges do not overlap. Rounding their boundaries, not their widths, makes them total 100. */
    private static List<Map<String, Object>> ranges(RangeMetrics ranges) {
        List<BigDecimal> bounds = DoubleStream.of(
                        0, ranges.below54(), ranges.below70(), 100 - ranges.above180(), 100 - ranges.above250(), 100)
                .mapToObj(SummaryBundle::rounded)
                .toList();
        return Lists.of(
                Guide.RANGE_PARTS.size(),
                i -> Map.<String, Object>of(
                        "code",
                        Guide.concept(Guide.LOINC, Guide.RANGE_PARTS.get(i)),
                        "valueQuantity",
                        Guide.quantity(bounds.get(i + 1).subtract(bounds.get(i)), "%")));
    }

    private Map<String, String> measure(String name, String loinc, double value, String ucum) {
        return observation("cgm-summary-" + name, loinc, Map.of("valueQuantity", Guide.quantity(rounded(value), ucum)));
    }

    private Map<String, String> observation(String profile, String loinc, Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put("category", List.of(Guide.concept(Guide.HL7 + "observation-category", "laboratory")));
        return add("Observation", profile, loinc, all);
    }

    /** Returns a reference to the new entry. */
    private Map<String, String> add(String type, String profile, String loinc, Map<String, Object> fields) {
        Map<String, Object> resource = new HashMap<>(
                Map.of("resourceType", type, "meta", Guide.meta(profile), "code", Guide.concept(Guide.LOINC, loinc)));
        resource.putAll(common);
        resource.putAll(fields);
        String url = "urn:uuid:" + UUID.randomUUID();
        entries.add(Map.of("fullUrl", url, "resource", resource, "request", Map.of("method", "POST", "url", type)));
        return Map.of("reference", url);
    }

    private static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
