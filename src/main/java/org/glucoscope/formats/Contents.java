package org.glucoscope.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.plain.PlainTable;
import org.glucoscope.formats.plain.WideTable;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Layout;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.Words;
import org.glucoscope.formats.vendor.Vendors;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** What can be read of some documents that belong together, and what is left. */
public final class Contents {
    /** Each part of a file takes its own passes over all of it. */
    private static final long MOST_BYTES_OF_PARTS = 3L << 30;

    private static final int MOST_NAMED = 5;

    private record Part(Document document, Table whole, Table table, int number) {}

    private final ReadOptions options;
    private final List<Recognition> tables = new ArrayList<>();
    private final List<Part> left = new ArrayList<>();

    public Contents(List<Document> documents, ReadOptions options) {
        this.options = options;
        Map<Part, PlainTable> plain = new LinkedHashMap<>();
        documents.stream().filter(document -> !Advice.isFhir(document)).forEach(document -> sort(document, plain));
        PlainTable.Evidence needed =
                tables.stream().anyMatch(table -> table.parser().roles().has(ColumnRole.GLUCOSE))
                        ? PlainTable.Evidence.NAMED
                        : plain.values().stream()
                                .flatMap(table -> table.glucoseEvidence().stream())
                                .max(Comparator.naturalOrder())
                                .orElse(PlainTable.Evidence.NAMED);
        // A table that says it is something else is read as a sensor's only if the file holds nothing more.
        boolean alone = plain.size() + left.size() == 1 || options.names(ColumnRole.GLUCOSE);
        plain.forEach((part, table) -> {
            boolean sure = table.glucoseEvidence()
                    .map(evidence -> evidence == needed && (alone || evidence != PlainTable.Evidence.AGAINST))
                    .orElse(true);
            take(part, sure, sure ? Optional.of(table) : PlainTable.of(part.table(), options, false));
        });
    }

    public List<Recognition> tables() {
        return tables;
    }

    /** Of the tables that are left beside some that were read, and that could hold readings or meals. {@code usedOtherwise} excuses a sheet or file. */
    public Optional<Warning> warning(Predicate<Table> usedOtherwise) {
        List<String> doubtful = left.stream()
                .filter(part -> !usedOtherwise.test(part.whole())
                        && tables.stream().anyMatch(table -> table.document().equals(part.document())))
                .sorted(Comparator.comparingInt(Part::number))
                .flatMap(part -> PlainTable.timedHeader(part.table())
                        .filter(header -> couldHoldData(part.table(), header))
                        .map(header -> "number " + part.number() + " at line "
                                + header.sample().get(0).line() + ", with "
                                + IntStream.range(0, Math.min(4, header.width()))
                                        .mapToObj(header::label)
                                        .collect(Collectors.joining(", ")))
                        .stream())
                .limit(MOST_NAMED)
                .toList();
        return doubtful.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        WarningCode.TABLES_IGNORED,
                        "Sheets or sections that may hold glucose or food were not taken as a sensor's or as meals: "
                                + String.join("; ", doubtful) + "."));
    }

    /** Those of the roles that the client named a column for, which no table has given it. Vendors have always gone by their own times and ids. */
    public static List<ColumnRole> unusedNames(ReadOptions options, Predicate<ColumnRole> given) {
        return options.columns().keySet().stream()
                .filter(role -> role != ColumnRole.TIME
                        && role != ColumnRole.DATE
                        && role != ColumnRole.SUBJECT
                        && !given.test(role))
                .toList();
    }

    /** Whether some table gives a role to the column that the client named for it. */
    public boolean honours(ColumnRole role) {
        return tables.stream()
                .map(table -> table.parser().roles())
                .anyMatch(roles -> roles.of(options.column(role, roles.header())) == role);
    }

    /** Beside a vendor's sheets, no other is trusted to hold sensor readings. */
    private void sort(Document document, Map<Part, PlainTable> plain) {
        List<Recognition> vendors = document.tables().stream()
                .filter(table -> !options.names(ColumnRole.GLUCOSE))
                .flatMap(table -> Vendors.recognise(table)
                        .map(parser -> new Recognition(document, table, table, Vendors::recognise, parser))
                        .stream())
                .toList();
        tables.addAll(vendors);
        int number = 0;
        for (Table whole : document.tables()) {
            boolean known = vendors.stream().anyMatch(vendor -> vendor.table() == whole);
            number += known ? 1 : 0;
            for (Table table : known ? List.<Table>of() : partsOf(whole, document)) {
                Part part = new Part(document, whole, WideTable.lengthened(table, options), ++number);
                if (vendors.isEmpty()) {
                    PlainTable.of(part.table(), options, true)
                            .ifPresentOrElse(found -> plain.put(part, found), () -> left.add(part));
                } else {
                    take(
                            part,
                            false,
                            vendors.get(0).format() == Format.DIASEND
                                    ? PlainTable.of(part.table(), options, false)
                                            .filter(found -> found.parser().format() == Format.MEAL_TABLE)
                                    : Optional.empty());
                }
            }
        }
    }

    private static List<Table> partsOf(Table whole, Document document) {
        List<Table> parts = whole.parts();
        if (parts.size() * document.content().size() > MOST_BYTES_OF_PARTS) {
            throw Refusal.tooLarge("The file holds too many tables for its size. Send them apart.");
        }
        return parts;
    }

    private void take(Part part, boolean withGlucose, Optional<PlainTable> found) {
        ReadOptions given = options;
        Layout layout = table -> PlainTable.of(table, given, withGlucose).map(PlainTable::parser);
        found.ifPresentOrElse(
                table -> tables.add(
                        new Recognition(part.document(), part.whole(), part.table(), layout, table.parser())),
                () -> left.add(part));
    }

    private static boolean couldHoldData(Table table, Header header) {
        List<String> names = Stream.concat(
                        Stream.of(Words.key(table.sheetName())),
                        IntStream.range(0, header.width()).mapToObj(header::key))
                .toList();
        return names.stream().anyMatch(Vocabulary::suggestsData)
                || (names.stream().noneMatch(name -> Words.matches(name, Vocabulary.OTHER_MEASURE))
                        && header.hasNumbers());
    }
}
