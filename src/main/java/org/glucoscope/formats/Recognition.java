package org.glucoscope.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Layout;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.vendor.GenericTable;
import org.glucoscope.formats.vendor.Vendors;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;

/** A table and the way to read it. */
public record Recognition(Document document, Table table, Layout.Reading reading) {
    public Format format() {
        return reading.format();
    }

    /** The tables of a document that can be read. Beside a vendor's sheets, no other is trusted to hold sensor readings. */
    public static List<Recognition> of(Document document, ReadOptions options) {
        List<Recognition> vendor = new ArrayList<>();
        List<Table> rest = new ArrayList<>();
        for (Table table : document.tables()) {
            Optional<Layout.Reading> reading =
                    options.glucoseColumn() == null ? Vendors.recognise(table) : Optional.empty();
            reading.ifPresentOrElse(
                    found -> vendor.add(new Recognition(document, table, found)), () -> rest.add(table));
        }
        Stream<Recognition> generic = rest.stream()
                .flatMap(table ->
                        GenericTable.recognise(table, options)
                                .map(found -> new Recognition(document, table, found))
                                .stream())
                .filter(found -> vendor.isEmpty()
                        || (found.format() == Format.MEAL_TABLE && vendor.get(0).format() == Format.DIASEND));
        return Stream.concat(vendor.stream(), generic).toList();
    }

    public static Refusal unknown(List<Document> documents, ReadOptions options) {
        if (documents.stream().allMatch(document -> document.content().size() == 0)) {
            return new Refusal(ProblemCode.NO_READINGS, "The file is empty.");
        }
        String message;
        if (documents.stream().allMatch(document -> document.tables().isEmpty())) {
            message =
                    "The file is not a table, JSON, an Excel workbook or an Apple Health export. Send the CSV export, not a report or an image.";
        } else if (options.glucoseColumn() != null || options.timeColumn() != null) {
            message = "No row holds the columns named by timeColumn, dateColumn and glucoseColumn.";
        } else {
            message =
                    "No known export and no header of time and glucose was found. Name the columns with timeColumn and glucoseColumn.";
        }
        return new Refusal(
                ProblemCode.UNKNOWN_FORMAT, message, documents.get(0).tables().isEmpty() ? 0 : 1, 0);
    }
}
