package org.glucoscope.cohorts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.glucoscope.formats.CgmacrosVariables;
import org.glucoscope.formats.Recognition;
import org.glucoscope.formats.VariableTable;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;

/** Sorts the files of an import by what they hold. Messages give a file's number, since its name may be a person's. */
final class ImportPlan {
    /** Tables that are read as one file. {@code name} is the subject's id, should they name none. */
    record Source(String place, String name, List<Recognition> tables) {
        long bytes() {
            return tables.stream()
                    .map(Recognition::document)
                    .distinct()
                    .mapToLong(document -> document.content().size())
                    .sum();
        }
    }

    /** Exports whose files have fixed names, so that the folder or archive around them names the subject. */
    private static final Set<Format> ARCHIVES = Set.of(Format.GLOOKO, Format.XDRIP, Format.APPLE_HEALTH);

    private final ReadOptions options;
    private final Consumer<Warning> warn;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final List<VariableTable> variables = new ArrayList<>();
    private final List<Content> exports = new ArrayList<>();

    ImportPlan(ReadOptions options, Consumer<Warning> warn) {
        this.options = options;
        this.warn = warn;
    }

    void add(int number, String name, Content content, Unpacker unpacker) {
        String place = "File " + number;
        try {
            List<Document> documents = unpacker.unpack(name, content);
            List<Integer> ignored = new ArrayList<>();
            if (documents.stream().anyMatch(document -> document.path().endsWith(ExportReader.MANIFEST))) {
                throw new Refusal(
                        ProblemCode.MALFORMED_FILE,
                        "This export has been unpacked or packed again. Send it as it was downloaded.");
            }
            for (int i = 0; i < documents.size(); i++) {
                place = "File " + number + (documents.size() > 1 ? ", entry " + (i + 1) : "");
                if (!take(place, number, name, documents.get(i))) {
                    ignored.add(i + 1);
                }
            }
            place = "File " + number;
            if (ignored.size() == documents.size()) {
                throw Recognition.unknown(documents, options);
            }
            if (!ignored.isEmpty()) {
                warn.accept(new Warning(
                        "FILES_IGNORED",
                        place + ": " + ignored.size()
                                + " entries were not recognised and are left out, beginning with entries "
                                + ignored.subList(0, Math.min(10, ignored.size())) + "."));
            }
        } catch (Refusal refusal) {
            throw refusal.in(place);
        }
    }

    void addExport(Content export) {
        exports.add(export);
    }

    List<Content> exports() {
        return exports;
    }

    Collection<Source> sources() {
        return sources.values();
    }

    List<VariableTable> variables() {
        boolean cgmacros = sources.values().stream()
                .anyMatch(source -> source.tables().get(0).format() == Format.CGMACROS);
        return variables.stream()
                .map(table -> CgmacrosVariables.adapt(table, cgmacros))
                .toList();
    }

    long largestBytes() {
        return LongStream.concat(
                        sources.values().stream().mapToLong(Source::bytes),
                        exports.stream().mapToLong(Content::size))
                .max()
                .orElse(0);
    }

    private boolean take(String place, int number, String uploadName, Document document) {
        List<Recognition> tables = Recognition.of(document, options);
        boolean generic = tables.stream().allMatch(table -> table.format().compareTo(Format.GENERIC_TABLE) >= 0);
        List<VariableTable> found = !generic
                ? List.of()
                : document.tables().stream()
                        .filter(table -> tables.stream().noneMatch(recognised -> recognised.table() == table))
                        .flatMap(table -> VariableTable.read(table, options).stream())
                        .toList();
        variables.addAll(found);
        if (!tables.isEmpty()
                && ARCHIVES.contains(tables.get(0).format())
                && !document.path().equals(uploadName)) {
            String folder = document.path()
                    .replaceFirst("((Insulin data|apple_health_export)/)?[^/]*$", "")
                    .replaceFirst("/$", "");
            String name = folder.isEmpty() ? stem(uploadName) : folder.substring(folder.lastIndexOf('/') + 1);
            sources.computeIfAbsent(number + "/" + folder, key -> new Source(place, name, new ArrayList<>()))
                    .tables()
                    .addAll(tables);
        } else if (generic) {
            takePlain(place, stem(document.path()), tables, found);
        } else {
            sources.put(place, new Source(place, stem(document.path()), tables));
        }
        return !tables.isEmpty() || !found.isEmpty();
    }

    /** Sheets without ids are one subject's, who keeps the whole workbook as their original. So it must hold nobody else. */
    private void takePlain(String place, String name, List<Recognition> tables, List<VariableTable> found) {
        List<Recognition> own =
                tables.stream().filter(table -> !table.reading().hasIdColumn()).toList();
        if (own.isEmpty()) {
            tables.forEach(table -> sources.put(place + "#" + sources.size(), new Source(place, name, List.of(table))));
        } else if (own.size() < tables.size()
                || found.stream()
                        .anyMatch(table ->
                                !Set.of(name).containsAll(table.bySubject().keySet()))) {
            throw new Refusal(
                    ProblemCode.MULTIPLE_SUBJECTS,
                    "The workbook has sheets with subject ids and sheets without. Give each an id column, or send them as separate files.");
        } else {
            sources.put(place, new Source(place, name, own));
        }
    }

    private static String stem(String path) {
        return path.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?i)(\\.[a-z]{2,4})?(\\.gz)?$", "")
                .strip();
    }
}
