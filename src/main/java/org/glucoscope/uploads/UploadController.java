package org.glucoscope.uploads;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;
import static org.glucoscope.platform.web.BodyLimit.Size.RECORDING;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.InputStream;
import java.util.UUID;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Responses;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Zones;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Files as they were downloaded from a vendor, or any table of times and glucose, meals or activity. */
@Tag(name = "Uploads")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}/uploads")
record UploadController(
        SubjectRepository subjects,
        Intake intake,
        UploadService service,
        UploadRepository uploads,
        Batches batches,
        Rereader rereader) {
    /** Store a file. It is taken whole or not at all. The same file again adds nothing and answers 200 with the earlier upload's id. */
    @PostMapping
    @Needs(WRITER)
    @BodyLimit(RECORDING)
    @AlsoCreated
    ResponseEntity<UploadReport> upload(
            Tenant tenant, @PathVariable String subjectId, @ParameterObject FileOptions options, IncomingFiles files) {
        Subject subject = subjects.get(tenant, subjectId);
        Zones zones = options.zones(subject.zones());
        UploadService.Stored stored = intake.read(
                tenant,
                files,
                options,
                zones,
                (recording, original) -> service.store(
                        subject, PreparedUpload.of(recording, original, zones == null ? null : zones.first())));
        return Responses.stored(stored.report(), stored.created());
    }

    /** List a subject's uploads, oldest first. Batches are among them, and the small ones of one day share an upload. */
    @GetMapping
    @Needs(READER)
    Page<UploadReport> listUploads(Tenant tenant, @PathVariable String subjectId, @ParameterObject Paging paging) {
        return uploads.list(subjects.get(tenant, subjectId), paging);
    }

    /** Get an upload's report, as it was when the upload was stored or last read again. */
    @GetMapping("/{uploadId}")
    @Needs(READER)
    UploadReport getUpload(Tenant tenant, @PathVariable String subjectId, @PathVariable UUID uploadId) {
        return batches.get(subjects.get(tenant, subjectId), uploadId).report();
    }

    /** List the batches that an upload gathers, oldest first. Each has an id that works as an upload's does. */
    @GetMapping("/{uploadId}/batches")
    @Needs(READER)
    Page<UploadReport> listBatches(
            Tenant tenant,
            @PathVariable String subjectId,
            @PathVariable UUID uploadId,
            @ParameterObject Paging paging) {
        return batches.list(subjects.get(tenant, subjectId), uploadId, paging);
    }

    /** Download an upload's original bytes. Of a table with several subjects, only this subject's rows are kept. */
    @GetMapping(path = "/{uploadId}/original", produces = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @Needs(READER)
    ResponseEntity<InputStreamResource> getOriginal(
            Tenant tenant, @PathVariable String subjectId, @PathVariable UUID uploadId) {
        InputStream original = batches.original(subjects.get(tenant, subjectId), uploadId);
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + uploadId)
                .body(new InputStreamResource(original));
    }

    /**
     * Read an upload's file again, with today's readers. Options that are not given stay as they were. It is changed whole or not at all, and
     * its report's rereading says how.
     *
     * @param dryRun Whether to give the report and change nothing.
     */
    @PostMapping("/{uploadId}/rereadings")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.REFUSED)
    UploadReport rereadUpload(
            Tenant tenant,
            @PathVariable String subjectId,
            @PathVariable UUID uploadId,
            @ParameterObject FileOptions options,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        Subject subject = subjects.get(tenant, subjectId);
        return rereader.read(
                subject,
                batches.get(subject, uploadId),
                options,
                read -> dryRun ? rereader.preview(subject, uploadId, read) : rereader.store(subject, uploadId, read));
    }

    /** Delete an upload. Readings and meals that another upload also brought stay. */
    @DeleteMapping("/{uploadId}")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.REFUSED)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteUpload(Tenant tenant, @PathVariable String subjectId, @PathVariable UUID uploadId) {
        batches.delete(subjects.get(tenant, subjectId), uploadId);
    }
}
