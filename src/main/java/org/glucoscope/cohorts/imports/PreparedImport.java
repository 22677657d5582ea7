package org.glucoscope.cohorts.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Spool;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Exclusion;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.Drafts;
import org.glucoscope.uploads.PreparedUpload;
import org.jspecify.annotations.Nullable;

/** All that an import will store, by subject. The uploads and variables wait on disk. */
public final class PreparedImport implements Closeable {
    /** Each takes some hundreds of bytes of heap, and an import may have a quarter of that. */
    private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 4 / 500;

    /** Something in the spool, and which of the client's files it came from. */
    private record Entry(long start, String place) {}

    /** What the files say about one subject. */
    public final class Member {
        private final String id;
        private final String place;
        private final List<Entry> uploads = new ArrayList<>(1);
        private final List<Entry> variables = new ArrayList<>(1);
        private final Drafts.Reach reach = new Drafts.Reach();
        private @Nullable ZoneId zone;
        private List<Zones.ZoneChange> zoneHistory = List.of();
        private List<Exclusion> exclusions = List.of();

        private Member(String id, String place) {
            this.id = id;
            this.place = place;
        }

        public void addUpload(PreparedUpload upload, String from) {
            uploads.add(keep(upload.toBlocks(), from));
            reach.add(upload);
            offerZone(upload.zone());
        }

        public void addVariables(Map<String, Object> values, String from) {
            variables.add(
                    keep(List.of(StoredJson.write(Variables.of(values).values()).getBytes(UTF_8)), from));
        }

        /** The first that is offered becomes the zone of a subject who has none. */
        public void offerZone(@Nullable ZoneId offered) {
            zone = zone == null ? offered : zone;
        }

        /** The history goes to a subject who has none, and the exclusions are added to theirs. */
        public void restore(List<Zones.ZoneChange> history, List<Exclusion> excluded) {
            Stream.concat(history.stream(), excluded.stream()).forEach(entry -> count());
            zoneHistory = zoneHistory.isEmpty() ? history : zoneHistory;
            exclusions = Lists.concat(exclusions, excluded);
        }

        @Nullable
        Zones zones() {
            return zone == null ? null : Zones.of(zone).then(zoneHistory);
        }

        List<Zones.ZoneChange> zoneHistory() {
            return zoneHistory;
        }

        List<Exclusion> exclusions() {
            return exclusions;
        }

        String id() {
            return id;
        }

        /** The first file that names them. */
        String place() {
            return place;
        }

        @Nullable
        ZoneId zone() {
            return zone;
        }

        Drafts.Reach reach() {
            return reach;
        }

        boolean hasUploads() {
            return !uploads.isEmpty();
        }

        boolean hasVariables() {
            return !variables.isEmpty();
        }

        void forEachUpload(Consumer<PreparedUpload> action) {
            forEachUploadByPlace((from, upload) -> action.accept(upload));
        }

        void forEachUploadByPlace(BiConsumer<String, PreparedUpload> action) {
            uploads.forEach(entry -> Refusal.at(
                    entry.place(),
                    () -> action.accept(entry.place(), PreparedUpload.ofBlocks(spool.read(entry.start())))));
        }

        void forEachVariables(BiConsumer<String, Map<String, Object>> action) {
            variables.forEach(entry -> action.accept(entry.place(), values(entry)));
        }

        /** A subject's variables with those of the files. */
        Variables over(Variables held) {
            Variables merged = held;
            for (Entry entry : variables) {
                merged = merged.with(values(entry));
            }
            return merged;
        }

        @SuppressWarnings("unchecked")
        private Map<String, Object> values(Entry entry) {
            return StoredJson.read(new String(spool.read(entry.start()).get(0), UTF_8), Map.class);
        }
    }

    private final Spool spool;
    private final String idPrefix;
    private final SortedMap<String, Member> members = new TreeMap<>();
    private @Nullable String description;
    private long entries;

    PreparedImport(Scratch scratch, String idPrefix) throws IOException {
        spool = new Spool(scratch);
        this.idPrefix = idPrefix;
    }

    /** The subject of an id in the files, who will be made a member of the cohort. */
    public Member member(String idInFile, String place) {
        return members.computeIfAbsent(Check.id("A subject's id", idPrefix + idInFile), id -> {
            count();
            return new Member(id, place);
        });
    }

    /** Removes a member if the files hold no data for them. */
    void dropIfEmpty(Member member) {
        if (!member.hasUploads() && !member.hasVariables()) {
            members.remove(member.id());
        }
    }

    /** The first that is offered becomes the description of a cohort that has none. */
    public void offerDescription(@Nullable String offered) {
        description = description == null ? offered : description;
    }

    @Nullable
    String description() {
        return description;
    }

    /** By id, so that two imports which create the same subjects do so in the same order, and cannot deadlock. */
    Collection<Member> members() {
        return members.values();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private Entry keep(List<byte[]> blocks, String place) {
        count();
        return new Entry(spool.append(blocks), place);
    }

    private void count() {
        if (++entries > MOST_ENTRIES) {
            throw Refusal.tooLarge("One import holds at most " + MOST_ENTRIES
                    + " subjects, uploads and rows of variables together on this server. Split it.");
        }
    }
}
