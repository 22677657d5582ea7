package org.glucoscope.cohorts.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.glucoscope.formats.VariableTable;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Gives what the sources of one import hold to its subjects, in the order of the files. It holds no subject and no transaction. */
final class ImportReader {

    private final ImportJob.Request request;
    private final PreparedImport prepared;
    private final Function<String, Optional<Subject>> stored;
    private final Spellings spellings;

    /** For ids that come from a file's name, the first file with readings. */
    private final Map<String, String> namedAfter = new HashMap<>();

    private final Set<String> withReadings = new HashSet<>();
    private final Map<String, String> placeOfMeals = new LinkedHashMap<>();
    private final List<Warning> sparseFiles = new ArrayList<>();
    private int emptySubjects;

    ImportReader(ImportJob.Request request, PreparedImport prepared, Function<String, Optional<Subject>> stored) {
        this.request = request;
        this.prepared = prepared;
        this.stored = stored;
        spellings = new Spellings(id -> stored.apply(Check.id("A subject's id", request.idPrefix() + id))
                .isPresent());
    }

    /** The zones in which a subject's rows are to be read, given all that came before. */
    @Nullable
    Zones zones(ImportPlan.Source source, String idInFile) {
        PreparedImport.Member member = member(source, idInFile);
        return request.options()
                .zones(
                        request.options().timeZone() != null
                                ? null
                                : stored.apply(member.id()).map(Subject::zones).orElseGet(member::zones));
    }

    /** Whether contents that were read ahead were read in those zones. */
    boolean fits(ImportPlan.Source source, SourceContents contents) {
        return contents.subjects().stream()
                .allMatch(held -> held.zones().equals(SourceContents.describe(zones(source, held.id()))));
    }

    void take(ImportPlan.Source source, SourceContents contents) {
        contents.subjects().forEach(held -> take(source, held));
        if (contents.sparse() != null) {
            sparseFiles.add(new Warning(
                    contents.sparse().code(),
                    source.place() + ": " + contents.sparse().message()));
        }
    }

    void read(VariableTable table, String place) {
        Refusal.at(
                place,
                () -> table.bySubject()
                        .forEach((id, values) -> prepared.member(spellings.id(id), place)
                                .addVariables(spellings.variables(values), place)));
    }

    /** Gives the warnings that concern the files together. */
    List<Warning> finish() {
        if (!sparseFiles.isEmpty()
                && prepared.members().stream().noneMatch(member -> member.hasUploads() || member.hasVariables())) {
            throw new Refusal(ProblemCode.NO_READINGS, sparseFiles.get(0).message());
        }
        List<Warning> warnings = new ArrayList<>(sparseFiles);
        if (emptySubjects > 0) {
            warnings.add(new Warning(
                    WarningCode.SUBJECTS_WITHOUT_READINGS, emptySubjects + " subjects have rows but no readings."));
        }
        List<String> apart = placeOfMeals.entrySet().stream()
                .filter(meals -> !withReadings.contains(meals.getKey())
                        && stored.apply(meals.getKey()).isEmpty())
                .map(Map.Entry::getValue)
                .toList();
        if (!apart.isEmpty()) {
            warnings.add(
                    new Warning(
                            WarningCode.MEALS_WITHOUT_READINGS,
                            apart.get(0) + ": " + apart.size()
                                    + " new subjects have meals but no readings, beginning here. Give a person's files one name, one folder or one id."));
        }
        return warnings;
    }

    /** The subject of an id in a source. */
    private PreparedImport.Member member(ImportPlan.Source source, String idInFile) {
        return prepared.member(spellings.id(source.subject(idInFile)), source.place());
    }

    private void take(ImportPlan.Source source, SourceContents.Held held) {
        boolean sole = held.id().equals(RowSink.SOLE_SUBJECT);
        PreparedImport.Member member = member(source, held.id());
        PreparedUpload upload = held.upload();
        if (upload == null) {
            if (sole) {
                prepared.dropIfEmpty(member);
            } else {
                emptySubjects++;
            }
            return;
        }
        if (upload.report().found() > 0) {
            withReadings.add(member.id());
            if (sole) {
                requireOnePerson(member.id(), source);
            }
        } else if (upload.report().meals() > 0) {
            placeOfMeals.putIfAbsent(member.id(), source.place());
        }
        member.addUpload(upload, source.place());
    }

    private void requireOnePerson(String id, ImportPlan.Source source) {
        String first = namedAfter.computeIfAbsent(id, name -> source.place());
        if (!first.equals(source.place()) && !request.merge()) {
            throw new Refusal(
                    ProblemCode.SUBJECT_EXISTS,
                    "Its name or folder would give it the same subject as " + first
                            + ". Name each file after its subject, or set merge=true if they are the same person.");
        }
    }
}
