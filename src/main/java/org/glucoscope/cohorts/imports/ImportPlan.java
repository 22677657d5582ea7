package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.formats.Advice;
import org.glucoscope.formats.CgmacrosVariables;
import org.glucoscope.formats.Contents;
import org.glucoscope.formats.Recognition;
import org.glucoscope.formats.VariableTable;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Layout;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.table.Table;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** Sorts the files of an import by what they hold. Messages give a file's number, since its name may be a person's. */
final class ImportPlan {
    /**
     * Tables that are read as one file. An import can have ten thousand, so nothing that was read of them is kept.
     *
     * @param name The subject's id, should they name none.
     * @param tables Each with where it is and how it was recognised.
     */
    record Source(String place, String name, Map<Table, Origin> tables) {
        Source(String place, String name) {
            this(place, name, new LinkedHashMap<>());
        }

        String subject(String idInFile) {
            return idInFile.equals(RowSink.SOLE_SUBJECT) ? name : idInFile;
        }

        long bytes() {
            return documents().stream()
                    .mapToLong(document -> document.content().size())
                    .sum();
        }

        List<Recognition> recognise() {
            return tables.entrySet().stream()
                    .map(entry -> {
                        Origin origin = entry.getValue();
                        return new Recognition(
                                origin.document(),
                                origin.whole(),
                                entry.getKey(),
                                origin.layout(),
                                origin.layout().recognise(entry.getKey()).orElseThrow());
                    })
                    .toList();
        }

        /** The file itself, or a zip of the files that make up one export. */
        Content original(Scratch scratch) throws IOException {
            List<Document> documents = documents();
            if (documents.size() == 1) {
                return documents.get(0).content();
            }
            Path file = scratch.newFile();
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                for (Document document : documents) {
                    ZipEntry entry = new ZipEntry(document.path());
                    // A fixed time gives the same bytes for the same export, by which a repeat is known.
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    zip.putNextEntry(entry);
                    try (InputStream in = document.content().open()) {
                        in.transferTo(zip);
                    }
                }
            }
            return Content.of(file);
        }

        private List<Document> documents() {
            return tables.values().stream().map(Origin::document).distinct().toList();
        }

        private Source with(List<Recognition> more) {
            more.forEach(
                    found -> tables.put(found.table(), new Origin(found.document(), found.whole(), found.layout())));
            return this;
        }
    }

    record Origin(Document document, Table whole, Layout layout) {}

    private static final int DEEPEST_FOLDER = 20;

    private final ReadOptions options;
    private final Consumer<Warning> warn;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final List<Source> variables = new ArrayList<>();
    private final Map<String, Content> exports = new LinkedHashMap<>();

    /** By the keys of their sources. */
    private final Map<String, PersonFolders.File> namedAfterFiles = new HashMap<>();

    private final Set<ColumnRole> honoured = EnumSet.noneOf(ColumnRole.class);
    private boolean hasCgmacros;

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
                throw Advice.refusal(documents, options);
            }
            if (!ignored.isEmpty()) {
                warn.accept(new Warning(
                        WarningCode.FILES_IGNORED,
                        place + ": " + ignored.size()
                                + " entries were not recognised and are left out, beginning with entries "
                                + ignored.subList(0, Math.min(10, ignored.size())) + "."));
            }
        } catch (Refusal refusal) {
            throw refusal.in(place);
        }
    }

    /** After the last file, since each can bear on how the others are named. */
    void finish(boolean merge) {
        PersonFolders folders = new PersonFolders(namedAfterFiles.values(), merge);
        namedAfterFiles.forEach((key, file) -> folders.nameOf(file)
                .ifPresent(name -> sources.computeIfPresent(
                        key, (same, source) -> new Source(source.place(), name, source.tables()))));
        Contents.unusedNames(options, honoured::contains)
                .forEach(role -> warn.accept(new Warning(
                        WarningCode.COLUMNS_IGNORED,
                        "No plain table has the column named by " + role.parameter() + ".")));
    }

    void addExport(int number, Content export) {
        exports.put("File " + number, export);
    }

    /** By their places. */
    Map<String, Content> exports() {
        return exports;
    }

    List<Source> sources() {
        return List.copyOf(sources.values());
    }

    List<Source> variables() {
        return variables;
    }

    /** The tables of one of the {@link #variables}. */
    List<VariableTable> read(Source source) {
        return source.tables().keySet().stream()
                .flatMap(table -> VariableTable.read(table, options).stream())
                .map(table -> CgmacrosVariables.adapt(table, hasCgmacros))
                .toList();
    }

    private boolean take(String place, int number, String uploadName, Document document) {
        Contents contents = new Contents(List.of(document), options);
        List<Recognition> tables = contents.tables();
        boolean generic = tables.stream().allMatch(table -> table.format().isPlain());
        hasCgmacros |= tables.stream().anyMatch(table -> table.format() == Format.CGMACROS);
        options.columns().keySet().stream().filter(contents::honours).forEach(honoured::add);
        Source described = new Source(place, "");
        Set<String> describedIds = new HashSet<>();
        for (Table table : generic ? document.tables() : List.<Table>of()) {
            if (tables.stream().noneMatch(recognised -> recognised.whole() == table)) {
                VariableTable.read(table, options).ifPresent(found -> {
                    described.tables().put(table, new Origin(document, table, unused -> Optional.empty()));
                    describedIds.addAll(found.bySubject().keySet());
                });
            }
        }
        if (!described.tables().isEmpty()) {
            variables.add(described);
        }
        contents.warning(described.tables()::containsKey)
                .ifPresent(warning -> warn.accept(new Warning(warning.code(), place + ": " + warning.message())));
        if (!tables.isEmpty()
                && tables.get(0).format().hasFixedNames()
                && !document.path().equals(uploadName)) {
            String folder = document.path()
                    .replaceFirst("((Insulin data|apple_health_export)/)?[^/]*$", "")
                    .replaceFirst("/$", "");
            String name = folder.isEmpty() ? stem(uploadName) : folder.substring(folder.lastIndexOf('/') + 1);
            sources.computeIfAbsent(number + "/" + folder, key -> new Source(place, name))
                    .with(tables);
        } else if (generic) {
            takePlain(place, stem(document.path()), tables, describedIds);
        } else {
            sources.put(place, new Source(place, stem(document.path())).with(tables));
        }
        if (sources.containsKey(place) && !tables.get(0).format().hasFixedNames()) {
            namedAfterFiles.put(
                    place,
                    new PersonFolders.File(
                            foldersOf(uploadName, document),
                            stem(document.path()),
                            tables.stream()
                                    .anyMatch(table -> table.parser().roles().has(ColumnRole.GLUCOSE))));
        }
        return !tables.isEmpty() || !described.tables().isEmpty();
    }

    /** Sheets without ids are one subject's, who keeps the whole workbook as their original. So it must hold nobody else. */
    private void takePlain(String place, String name, List<Recognition> tables, Set<String> describedIds) {
        List<Recognition> own =
                tables.stream().filter(table -> !table.parser().hasIdColumn()).toList();
        if (own.isEmpty()) {
            tables.forEach(
                    table -> sources.put(place + "#" + sources.size(), new Source(place, name).with(List.of(table))));
        } else if (own.size() < tables.size() || !Set.of(name).containsAll(describedIds)) {
            throw new Refusal(
                    ProblemCode.MULTIPLE_SUBJECTS,
                    "The workbook has sheets with subject ids and sheets without. Give each an id column, or send them as separate files.");
        } else {
            sources.put(place, new Source(place, name).with(own));
        }
    }

    private static List<String> foldersOf(String uploadName, Document document) {
        boolean inZip = !uploadName.startsWith(document.path());
        List<String> path =
                List.of(((inZip ? stem(uploadName) + "/" : "") + document.path()).split("[/\\\\]", DEEPEST_FOLDER));
        return path.subList(0, path.size() - 1);
    }

    private static String stem(String path) {
        return path.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?i)(\\.[a-z]{2,4})?(\\.gz)?$", "")
                .strip();
    }
}
