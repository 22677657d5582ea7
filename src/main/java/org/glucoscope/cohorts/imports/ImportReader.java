package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.Recognition;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.RowArchive;
import org.glucoscope.formats.VariableTable;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** Reads the sources of one import into uploads and variables. It holds no subject and no transaction. */
final class ImportReader {
    private static final int ROWS_BETWEEN_REPORTS = 65_536;

    private final ImportJob.Request request;
    private final PreparedImport prepared;
    private final Function<String, Optional<Subject>> stored;
    private final Spellings spellings;
    private final long readingsPerFile;

    /** For ids that come from a file's name, the first file with readings. */
    private final Map<String, String> namedAfter = new HashMap<>();

    private final Set<String> withReadings = new HashSet<>();
    private final Map<String, String> placeOfMeals = new LinkedHashMap<>();
    private final List<Warning> sparseFiles = new ArrayList<>();
    private int emptySubjects;

    ImportReader(
            ImportJob.Request request,
            PreparedImport prepared,
            Function<String, Optional<Subject>> stored,
            long readingsPerFile) {
        this.request = request;
        this.prepared = prepared;
        this.stored = stored;
        spellings = new Spellings(id -> stored.apply(Check.id("A subject's id", request.idPrefix() + id))
                .isPresent());
        this.readingsPerFile = readingsPerFile;
    }

    void read(ImportPlan.Source source, Scratch scratch, DoubleConsumer progress) {
        ReadOptions options = request.options().readOptions();
        List<Recognition> tables = source.recognise();
        try (RowArchive archive = new RowArchive(scratch, tables.get(0))) {
            ParsedFile file = ParsedFile.read(tables, options, readingsPerFile, (id, row) -> {
                archive.add(id, row);
                if (row.line() % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept(0);
                }
            });
            List<String> ids = file.subjects();
            boolean any = false;
            for (int i = 0; i < ids.size(); i++) {
                String id = ids.get(i);
                boolean sole = id.equals(RowSink.SOLE_SUBJECT);
                if (sole && source.name().isEmpty()) {
                    throw Refusal.invalid("The file has no column of subject ids, and no file name to take one from.");
                }
                any |= take(file, id, source, sole ? source.original(scratch) : archive.take(id));
                progress.accept((i + 1.0) / ids.size());
            }
            if (!any) {
                // A meter's logbook beside the sensor's export is no reason to refuse the whole import.
                Warning sparse = file.sparseWarning().orElseThrow(file::noReadings);
                sparseFiles.add(new Warning(sparse.code(), source.place() + ": " + sparse.message()));
            }
        } catch (Refusal refusal) {
            throw refusal.in(source.place());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

    /** Returns whether the file held anything for the subject. */
    private boolean take(ParsedFile file, String idInFile, ImportPlan.Source source, Content original) {
        boolean sole = idInFile.equals(RowSink.SOLE_SUBJECT);
        PreparedImport.Member member = prepared.member(spellings.id(sole ? source.name() : idInFile), source.place());
        Zones zones = request.options()
                .zones(stored.apply(member.id()).map(Subject::zones).orElseGet(member::zones));
        Recording recording = file.recording(idInFile, zones);
        if (recording.isEmpty()) {
            if (sole) {
                prepared.dropIfEmpty(member);
            } else {
                emptySubjects++;
            }
            return false;
        }
        if (recording.glucose() != null) {
            withReadings.add(member.id());
        } else if (!recording.meals().isEmpty()) {
            placeOfMeals.putIfAbsent(member.id(), source.place());
        }
        if (sole && recording.glucose() != null) {
            requireOnePerson(member.id(), source);
        }
        member.addUpload(PreparedUpload.of(recording, original, zones == null ? null : zones.first()), source.place());
        return true;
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
