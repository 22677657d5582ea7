package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.glucoscope.digests.Digest;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.Recognition;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.RowArchive;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What one source of an import holds. It depends on nothing but the source, the options and its subjects' zones, so any thread or replica can make it.
 *
 * @param sparse Why it gave nothing, if it holds only a meter's values.
 */
record SourceContents(List<Held> subjects, @Nullable Warning sparse) {
    private static final int ROWS_BETWEEN_REPORTS = 65_536;
    private static final int SUBJECTS_AT_A_TIME = 32;

    /**
     * One subject's share.
     *
     * @param id As in the file, or {@link RowSink#SOLE_SUBJECT}.
     * @param zones Those that it was read in, as {@link #describe} gives them.
     * @param upload Null if their rows hold nothing.
     */
    record Held(String id, String zones, @Nullable PreparedUpload upload) {}

    private record Listed(String id, String zones, int blocks) {}

    private record Head(List<Listed> subjects, @Nullable Warning sparse) {}

    /** {@code zonesOf} takes a subject's id in the file, and is only called on this thread. */
    static SourceContents read(
            ImportPlan.Source source,
            ReadOptions options,
            long capacity,
            Function<String, @Nullable Zones> zonesOf,
            Scratch scratch,
            Runnable heartbeat) {
        List<Recognition> tables = source.recognise();
        try (RowArchive archive = new RowArchive(scratch, tables.get(0))) {
            ParsedFile file = ParsedFile.read(tables, options, capacity, (id, row) -> {
                archive.add(id, row);
                if (row.line() % ROWS_BETWEEN_REPORTS == 0) {
                    heartbeat.run();
                }
            });
            List<String> ids = file.subjects();
            List<Held> held = new ArrayList<>();
            while (held.size() < ids.size()) {
                List<Supplier<Held>> work = new ArrayList<>();
                for (String id : ids.subList(held.size(), Math.min(ids.size(), held.size() + SUBJECTS_AT_A_TIME))) {
                    boolean sole = id.equals(RowSink.SOLE_SUBJECT);
                    if (sole && source.name().isEmpty()) {
                        throw Refusal.invalid(
                                "The file has no column of subject ids, and no file name to take one from.");
                    }
                    Content original = sole ? source.original(scratch) : archive.take(id);
                    Zones zones = zonesOf.apply(id);
                    work.add(() -> prepare(id, file.recording(id, zones), original, zones));
                }
                held.addAll(
                        Parallel.IDLE_CORES.map(work.size(), i -> work.get(i).get()));
                heartbeat.run();
            }
            // A meter's logbook beside the sensor's export is no reason to refuse the whole import.
            return new SourceContents(
                    held,
                    held.stream().anyMatch(one -> one.upload() != null)
                            ? null
                            : file.sparseWarning().orElseThrow(file::noReadings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String describe(@Nullable Zones zones) {
        return zones == null ? "" : Digest.of(zones.first() + " " + zones.changesWithin(Period.ALL));
    }

    /** For another replica of the same version. */
    List<byte[]> toBlocks() {
        List<byte[]> blocks = new ArrayList<>();
        List<Listed> listed = new ArrayList<>();
        for (Held held : subjects) {
            List<byte[]> own = held.upload() == null ? List.of() : held.upload().toBlocks();
            listed.add(new Listed(held.id(), held.zones(), own.size()));
            blocks.addAll(own);
        }
        blocks.add(StoredJson.pack(new Head(listed, sparse)));
        return blocks;
    }

    static SourceContents ofBlocks(List<byte[]> blocks) {
        Head head = StoredJson.unpack(blocks.get(blocks.size() - 1), Head.class);
        List<Held> subjects = new ArrayList<>();
        int from = 0;
        for (Listed listed : head.subjects()) {
            subjects.add(new Held(
                    listed.id(),
                    listed.zones(),
                    listed.blocks() == 0
                            ? null
                            : PreparedUpload.ofBlocks(blocks.subList(from, from + listed.blocks()))));
            from += listed.blocks();
        }
        return new SourceContents(subjects, head.sparse());
    }

    private static Held prepare(String id, Recording recording, Content original, @Nullable Zones zones) {
        return new Held(
                id,
                describe(zones),
                recording.isEmpty()
                        ? null
                        : PreparedUpload.of(recording, original, zones == null ? null : zones.first()));
    }
}
