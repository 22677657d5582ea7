package org.glucoscope.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** The records of an Apple Health export as a table. */
final class HealthRecordTable extends StreamedTable {
    static final List<String> ATTRIBUTES = List.of("type", "sourceName", "unit", "startDate", "value");
    static final String USER_ENTERED = "HKWasUserEntered";

    private final Supplier<InputStream> bytes;
    private final boolean isExtract;

    HealthRecordTable(Supplier<InputStream> bytes, boolean isExtract) {
        this.bytes = bytes;
        this.isExtract = isExtract;
    }

    @Override
    public List<Table> parts() {
        return List.of(this);
    }

    @Override
    public List<Warning> warnings() {
        return isExtract
                ? List.of(
                        new Warning(
                                WarningCode.EXTRACT_KEPT,
                                "The export is too large to keep whole. Its records of glucose and carbohydrate are kept as the original, and line numbers refer to those."))
                : List.of();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (!visitor.test(new Row(
                0, Stream.concat(ATTRIBUTES.stream(), Stream.of(USER_ENTERED)).toList()))) {
            return;
        }
        try (InputStream in = bytes.get()) {
            XmlCursor xml = new XmlCursor(in);
            Row pending = null;
            while (xml.nextElement()) {
                if (xml.depth() == 2) {
                    if (pending != null && !visitor.test(pending)) {
                        return;
                    }
                    pending = xml.is("Record")
                            ? new Row(
                                    xml.line(),
                                    ATTRIBUTES.stream()
                                            .map(xml::attribute)
                                            .collect(Collectors.toCollection(ArrayList::new)))
                            : null;
                } else if (pending != null
                        && xml.attribute("key").equals(USER_ENTERED)
                        && pending.cells().size() == ATTRIBUTES.size()) {
                    pending.cells().add(xml.attribute("value"));
                }
            }
            if (pending != null) {
                boolean unused = visitor.test(pending);
            }
        } catch (XMLStreamException e) {
            throw XmlCursor.malformed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
