package org.glucoscope.studies;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.springframework.stereotype.Service;

/** Makes the report of any kind of study. */
@Service
class StudyReports {
    private static final int MOST_REASONS = 20;
    private static final int MOST_IDS = 30;
    private static final int MOST_IDS_INCLUDED = 100;

    private final Studies studies;
    private final StudyRepository repository;
    private final List<StudyType<?, ?, ?, ?>> types;

    StudyReports(Studies studies, StudyRepository repository, List<StudyType<?, ?, ?, ?>> types) {
        this.studies = studies;
        this.repository = repository;
        this.types = types;
    }

    Report of(Tenant tenant, UUID id) {
        StudyRepository.Stored stored = repository.get(tenant, id);
        return of(
                types.stream()
                        .filter(type -> type.kind().path().equals(stored.kind()))
                        .findFirst()
                        .orElseThrow(),
                stored);
    }

    private <S extends Record, R> Report of(StudyType<?, S, R, ?> type, StudyRepository.Stored stored) {
        Study<S, R> study =
                studies.get(stored.tenant(), type.kind(), stored.head().id());
        List<Subject> members = repository.members(stored);
        StudyText text = type.describe(study);
        long simulated = members.stream()
                .filter(member -> member.variables().isSimulated())
                .count();
        String subtitle = Prose.name(study.head().cohort()) + " \u00B7 "
                + DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH)
                        .format(study.head().created().atZone(ZoneOffset.UTC))
                + (simulated == 0
                        ? ""
                        : simulated == members.size() ? " \u00B7 Simulated data" : " \u00B7 Partly simulated data");
        return new Report(
                text.title(),
                subtitle,
                "Made by Glucoscope. Study " + study.head().id() + ".",
                List.of(
                        new Report.Section(
                                "Question and finding",
                                new Blocks()
                                        .text(text.asked() + readings(StudySettings.of(study)))
                                        .finding(text.finding())
                                        .cautions(study.warnings().stream()
                                                .map(StudyReports::named)
                                                .toList())
                                        .list()),
                        new Report.Section("Results", text.results().list()),
                        participants(study, members),
                        methods(study, text)));
    }

    /** A tally of members' warnings says no more than its code does. */
    private static Warning named(Warning warning) {
        String name = Prose.words(warning.code());
        return warning.message().endsWith(Gathered.SEE_MEMBERS)
                ? new Warning(
                        warning.code(),
                        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + ": " + warning.message())
                : warning;
    }

    private static String readings(StudySettings settings) {
        String selection = Stream.of("selection.", "curves.selection.")
                .map(at -> settings.ifSet(at + "sensor", " of the sensor %s")
                        + settings.ifSet(at + "from", " from %s")
                        + settings.ifSet(at + "to", " up to %s")
                        + settings.ifSet(at + "skipFirstHours", " without the first %s hours of each wear"))
                .collect(Collectors.joining());
        return selection.isEmpty() ? "" : " It uses the readings" + selection + ".";
    }

    private static Report.Section participants(Study<?, ?> study, List<Subject> members) {
        int erased = study.head().erasedSubjects();
        List<Map.Entry<String, List<String>>> reasons = study.leftOut().stream()
                .collect(Collectors.groupingBy(
                        LeftOut::reason, TreeMap::new, Collectors.mapping(LeftOut::subject, Collectors.toList())))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(reason -> -reason.getValue().size()))
                .toList();
        return new Report.Section(
                "Who was included",
                new Blocks()
                        .text(
                                "The study used " + Prose.count(members.size() + (long) erased, "subject")
                                        + " and left out "
                                        + (study.leftOut().isEmpty()
                                                ? "none"
                                                : study.leftOut().size()) + "."
                                        + (erased == 0
                                                ? ""
                                                : " Of those it used, " + erased
                                                        + " have been erased since, and the charts of single subjects or meals lack them."))
                        .text(
                                members.isEmpty()
                                        ? ""
                                        : "Included: "
                                                + some(
                                                        members.stream()
                                                                .map(Subject::id)
                                                                .toList(),
                                                        MOST_IDS_INCLUDED) + ".")
                        .table(
                                2,
                                List.of("Why they were left out", "Who", "Number"),
                                reasons.stream().limit(MOST_REASONS).toList(),
                                reason -> List.of(
                                        reason.getKey(),
                                        some(reason.getValue(), MOST_IDS),
                                        String.valueOf(reason.getValue().size())))
                        .text(reasons.size() > MOST_REASONS ? "The study's leftOut lists the rarer reasons too." : "")
                        .list());
    }

    private static String some(List<String> ids, int most) {
        return ids.stream().limit(most).map(Prose::name).collect(Collectors.joining(", "))
                + (ids.size() > most ? " and " + (ids.size() - most) + " more" : "");
    }

    private static Report.Section methods(Study<?, ?> study, StudyText text) {
        Provenance provenance = study.provenance();
        Blocks blocks = new Blocks()
                .text(text.methods() + " The analysis was made with Glucoscope (method " + provenance.method()
                        + ", version " + provenance.version() + ").");
        blocks.heading("References");
        text.sources().forEach(source -> blocks.text(source.reference()));
        return new Report.Section(
                "Methods",
                blocks.heading("To repeat it")
                        .text(StudySettings.of(study).byPath().entrySet().stream()
                                        .map(setting -> setting.getKey() + ": " + Prose.name(setting.getValue()))
                                        .collect(Collectors.joining("; "))
                                + ".")
                        .text("Digest of the input: " + provenance.inputDigest())
                        .list());
    }
}
