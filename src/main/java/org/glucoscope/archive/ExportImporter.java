package org.glucoscope.archive;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.glucoscope.cohorts.imports.ExportReader;
import org.glucoscope.cohorts.imports.ImportRun;
import org.glucoscope.cohorts.imports.PreparedImport;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Exclusion;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.uploads.UploadReport;
import org.springframework.stereotype.Service;

/** Reads the uploads of an export, in their order and as they were read, so that every result is the same. */
@Service
class ExportImporter implements ExportReader {
    /** The series are wordier than the files that they came from. */
    private static final int EXPANSION = 4;

    private final Workload workload;
    private final Intake intake;
    private final Limits limits;

    ExportImporter(Workload workload, Intake intake, Limits limits) {
        this.workload = workload;
        this.intake = intake;
        this.limits = limits;
    }

    @Override
    public boolean recognises(Content file) {
        try (ZipInputStream zip = new ZipInputStream(file.open())) {
            ZipEntry first = zip.getNextEntry();
            return first != null && first.getName().equals(Export.MANIFEST);
        } catch (IOException | IllegalArgumentException notSuchAZip) {
            return false;
        }
    }

    @Override
    public void read(Content file, String place, PreparedImport into, ImportRun run) {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(file.open()))) {
            Entries entries = new Entries(zip);
            Export.Manifest manifest = entries.json(Export.MANIFEST, Export.Manifest.class);
            if (manifest.format() > Export.FORMAT) {
                throw new Refusal(ProblemCode.UNKNOWN_FORMAT, "The export was made by a later version of Glucoscope.");
            }
            if (manifest.description() != null) {
                into.offerDescription(Check.text("description", manifest.description(), 1000));
            }
            for (int number = 1; number <= manifest.subjects(); number++) {
                Export.SubjectFile held =
                        entries.json(Export.folder(number) + Export.SUBJECT, Export.SubjectFile.class);
                PreparedImport.Member member = into.member(Check.present("id", held.id()), place);
                member.offerZone(held.timeZone());
                member.restore(
                        Check.distinct("zoneHistory", held.zoneHistory(), 1000),
                        Check.distinct("exclusions", held.exclusions(), 1000).stream()
                                .map(Exclusion::checked)
                                .toList());
                if (!Check.present("variables", held.variables()).isEmpty()) {
                    member.addVariables(held.variables(), place);
                }
                for (int upload = 1; upload <= held.uploads(); upload++) {
                    member.addUpload(read(entries, Export.folder(number, upload), run.tenant()), place);
                    run.progress().accept(0.1 + 0.6 * number / manifest.subjects());
                }
            }
        } catch (ZipException | EOFException e) {
            throw new Refusal(ProblemCode.MALFORMED_FILE, "The export is damaged or cut short.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PreparedUpload read(Entries entries, String folder, Tenant tenant) throws IOException {
        try (Scratch scratch = intake.scratch()) {
            long fileLimit = limits.fileSize().toBytes();
            Content head = entries.keep(folder + Export.UPLOAD, scratch, fileLimit);
            Content series = entries.keep(folder + Export.SERIES, scratch, EXPANSION * fileLimit);
            Content original = entries.keep(folder + Export.ORIGINAL, scratch, fileLimit);
            try (Turns.Turn unused = workload.reserve(tenant, Intake.heapToRead(head.size() + series.size() / 2));
                    InputStream rows = series.open()) {
                Export.UploadFile upload = StoredJson.readForeign(Export.UPLOAD, head.open(), Export.UploadFile.class);
                UploadReport report = upload.currentReport();
                BatchBuilder batch = new BatchBuilder(Check.present("format", report.format()));
                Check.present("meals", upload.meals())
                        .forEach(meal -> batch.meal("A meal", Check.present("A meal", meal)));
                SeriesFile.read(rows, batch, limits.readingsPerFile());
                SubjectData data = new SubjectData(batch.build().channels(), upload.meals());
                PreparedUpload prepared = PreparedUpload.of(report.describing(data), data, original);
                if (!prepared.contentDigest().equals(upload.digest())
                        || !prepared.bytesDigest().equals(upload.originalDigest())) {
                    throw new Refusal(ProblemCode.MALFORMED_FILE, "The files were changed after the export.");
                }
                return prepared;
            }
        } catch (Refusal refusal) {
            throw refusal.in(folder);
        }
    }

    /** Goes through the zip in the order in which it was written, within the limit on an import. */
    private final class Entries {
        private final ZipInputStream zip;
        private long budget = EXPANSION * limits.importSize().toBytes();

        Entries(ZipInputStream zip) {
            this.zip = zip;
        }

        Content keep(String name, Scratch scratch, long most) throws IOException {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Content content = scratch.keep(
                        zip,
                        entry.getName().equals(name) ? Math.min(most, budget) : budget,
                        () -> Refusal.tooLarge(
                                "The export is larger than this server's limits on a file or an import."));
                budget -= content.size() + 1024;
                if (entry.getName().equals(name)) {
                    return content;
                }
            }
            throw new Refusal(
                    ProblemCode.MALFORMED_FILE, "The export lacks " + name + ". Send it as it was downloaded.");
        }

        <T> T json(String name, Class<T> type) throws IOException {
            try (Scratch scratch = intake.scratch()) {
                return StoredJson.readForeign(
                        name, keep(name, scratch, limits.jsonSize().toBytes()).open(), type);
            }
        }
    }
}
