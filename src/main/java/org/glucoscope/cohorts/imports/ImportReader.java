package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.glucoscope.trace.WarningCode;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.PreparedUpload;

/** Reads the sources of one import into uploads and variables. It holds no subject and no transaction. */
final class ImportReader {
    private static final int ROWS_BETWEEN_REPORTS = 65_536;

    private final ImportJob.Request request;
    private final PreparedImport prepared;
    private final Function<String, Optional<Zones>> storedZone;
    private final long readingsPerFile;

    /** For ids that come from a file's name, the first file with readings. */
    private final Map<String, String> namedAfter = new HashMap<>();

    private int emptySubjects;

    ImportReader(
            ImportJob.Request request,
            PreparedImport prepared,
            Function<String, Optional<Zones>> storedZone,
            long readingsPerFile) {
        this.request = request;
        this.prepared = prepared;
        this.storedZone = storedZone;
        this.readingsPerFile = readingsPerFile;
    }

    void read(ImportPlan.Source source, Scratch scratch, DoubleConsumer progress) throws IOException {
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
                throw file.noReadings();
            }
        } catch (Refusal refusal) {
            throw refusal.in(source.place());
        }
    }

    void read(VariableTable table, String place) {
        Refusal.at(
                place,
                () -> table.bySubject()
                        .forEach((id, values) -> prepared.member(id, place).addVariables(values, place)));
    }

    List<Warning> warnings() {
        return emptySubjects == 0
                ? List.of()
                : List.of(new Warning(
                        WarningCode.SUBJECTS_WITHOUT_READINGS, emptySubjects + " subjects have rows but no values."));
    }

    /** Returns whether the file held anything for the subject. */
    private boolean take(ParsedFile file, String idInFile, ImportPlan.Source source, Content original) {
        boolean sole = idInFile.equals(RowSink.SOLE_SUBJECT);
        PreparedImport.Member member = prepared.member(sole ? source.name() : idInFile, source.place());
        Zones zones = request.options().zones(storedZone.apply(member.id()).orElseGet(member::zones));
        Recording recording = file.recording(idInFile, zones);
        if (recording.isEmpty()) {
            emptySubjects++;
            return false;
        }
        if (sole && recording.glucose() != null) {
            requireOnePerson(source);
        }
        member.addUpload(PreparedUpload.of(recording, original, zones == null ? null : zones.first()), source.place());
        return true;
    }

    private void requireOnePerson(ImportPlan.Source source) {
        String first = namedAfter.computeIfAbsent(source.name(), name -> source.place());
        if (!first.equals(source.place()) && !request.merge()) {
            throw new Refusal(
                    ProblemCode.SUBJECT_EXISTS,
                    "Its name would give it the same subject as " + first
                            + ". Name each file after its subject, or set merge=true if they are the same person.");
        }
    }
}
