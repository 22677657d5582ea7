package org.glucoscope.uploads;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiFunction;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Sizes;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.HealthExport;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.ScratchDirectory;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.util.unit.DataSize;

/** Takes a request's file off the wire and reads it, within the limits. */
@Service
public class Intake {
    private static final long LARGEST_QUICK_BYTES = 2 << 20;
    private static final int HEAP_BYTES_PER_BYTE = 5;

    private final ScratchDirectory directory;
    private final Limits limits;
    private final Workload workload;

    Intake(ScratchDirectory directory, Limits limits, Workload workload) {
        this.directory = directory;
        this.limits = limits;
        this.workload = workload;
    }

    /** The heap that reading a file of this size may take. */
    public static long heapToRead(long bytes) {
        return bytes * HEAP_BYTES_PER_BYTE;
    }

    /**
     * Reads one subject's file, and passes on the recording and the file's own bytes, which last only for that call. {@code then} holds
     * no turn at the processor, so it may wait for a lock.
     */
    public <T> T read(
            Tenant tenant,
            IncomingFiles files,
            FileOptions options,
            @Nullable Zones zone,
            BiFunction<Recording, Content, T> then) {
        ReadOptions readOptions = options.readOptions();
        try (Scratch scratch = scratch()) {
            return read(tenant, receiveRecording(files.only(), scratch), readOptions, zone, then);
        }
    }

    /** The same for a file that is at rest.  */
    <T> T read(
            Tenant tenant,
            Content original,
            ReadOptions readOptions,
            @Nullable Zones zone,
            BiFunction<Recording, Content, T> then) {
        try (Scratch scratch = scratch()) {
            Unpacker unpacker = unpacker(scratch, limits.fileSize());
            Pace pace = Unpacker.couldBeHealthExport(original.head(HealthExport.HEAD_BYTES))
                    ? Pace.SLOW
                    : paceOf(original.size());
            List<Document> documents;
            try (Turns.Turn unused = workload.reserve(tenant, Unpacker.heapToUnpack(original))) {
                documents = workload.admit(tenant, pace, () -> toRead(original, unpacker.unpack("", original)));
            }
            try (Turns.Turn unused = workload.reserve(tenant, heapToRead(unpacker.unpackedBytes()))) {
                return then.apply(
                        workload.admit(
                                tenant,
                                paceOf(unpacker.unpackedBytes()),
                                () -> ParsedFile.readOne(documents, readOptions, zone, limits.readingsPerFile())),
                        documents.stream()
                                .filter(Document::isExtract)
                                .findFirst()
                                .map(Document::content)
                                .orElse(original));
            }
        }
    }

    /** Of a large Apple Health export only the extract is kept, and so nothing else in its zip is read. */
    private List<Document> toRead(Content original, List<Document> documents) {
        List<Document> extracts = documents.stream().filter(Document::isExtract).toList();
        if (extracts.isEmpty() ? original.size() > limits.fileSize().toBytes() : extracts.size() > 1) {
            throw tooLarge(limits.fileSize());
        }
        return extracts.isEmpty() ? documents : extracts;
    }

    public Unpacker unpacker(Scratch scratch, DataSize total) {
        return new Unpacker(
                scratch,
                new Sizes(
                        limits.fileSize().toBytes(),
                        total.toBytes(),
                        limits.healthExportSize().toBytes(),
                        limits.zipEntries()));
    }

    private Content receiveRecording(IncomingFiles.Part part, Scratch scratch) {
        try (InputStream in = part.bytes().getInputStream()) {
            byte[] head = in.readNBytes(HealthExport.HEAD_BYTES);
            return receive(
                    new IncomingFiles.Part(
                            part.name(), () -> new SequenceInputStream(new ByteArrayInputStream(head), in)),
                    scratch,
                    Unpacker.couldBeHealthExport(head) ? limits.healthExportSize() : limits.fileSize());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Refusal tooLarge(DataSize limit) {
        return Refusal.tooLarge("The limit is " + limit.toMegabytes() + " MB.");
    }

    private static Pace paceOf(long bytes) {
        return bytes > LARGEST_QUICK_BYTES ? Pace.SLOW : Pace.QUICK;
    }

    public Scratch scratch() {
        return new Scratch(directory.path());
    }

    public Content receive(IncomingFiles.Part part, Scratch scratch, DataSize limit) {
        try (InputStream in = part.bytes().getInputStream()) {
            return scratch.keep(in, limit.toBytes(), () -> tooLarge(limit));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
