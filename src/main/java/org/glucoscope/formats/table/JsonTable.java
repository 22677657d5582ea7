package org.glucoscope.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * JSON objects as a table, whose columns are the keys that occur. The objects are those of an array, of the arrays in
 * one wrapping object, or one to a line. A nested value becomes a cell of JSON text.
 */
final class JsonTable extends StreamedTable {
    private static final int DEEPEST = 32;
    private static final int MOST_KEYS = 1000;
    private static final int LONGEST_KEY = 1000;
    private static final int LONGEST_CELL = 4096;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxNameLength(LONGEST_KEY)
                    .maxStringLength(RowScanner.LONGEST_ROW)
                    .build())
            // The factory would keep the keys of every file that it has read.
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Text text;
    private @Nullable Boolean wrapper;

    /** Held softly, as the head is. */
    private SoftReference<Map<String, Integer>> surveyed = new SoftReference<>(null);

    JsonTable(Text text) {
        this.text = text;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Map<String, Integer> columns = surveyed.get();
        if (columns == null) {
            columns = new LinkedHashMap<>();
            objects(columns, row -> true);
            surveyed = new SoftReference<>(columns);
        }
        if (visitor.test(new Row(0, List.copyOf(columns.keySet())))) {
            objects(columns, visitor);
        }
    }

    /** Each list on its own, and with nested values as columns. */
    @Override
    public List<Table> parts() {
        return TreeTable.of(this, visitor -> parse((json, wrapped) -> walk(json, wrapped, visitor)));
    }

    private static void walk(JsonParser json, boolean wrapped, Tree.Visitor visitor) {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                TokenStreamContext parent = json.streamReadContext().getParent();
                TokenStreamContext named = parent;
                while (named.inArray()) {
                    named = named.getParent();
                }
                visitor.open(
                        named.inObject() ? named.currentName() : "",
                        parent.inArray() || (parent.inRoot() && !wrapped),
                        json.currentTokenLocation().getLineNr());
            } else if (token == JsonToken.END_OBJECT && !visitor.close()) {
                return;
            } else if (token.isScalarValue() && json.streamReadContext().inObject()) {
                visitor.field(json.currentName(), token == JsonToken.VALUE_NULL ? "" : json.getString());
            }
        }
    }

    private void objects(Map<String, Integer> columns, Predicate<Row> visitor) {
        parse((json, wrapped) -> {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT
                        && (json.streamReadContext().getParent().inArray() || !wrapped)
                        && !visitor.test(row(json, columns))) {
                    return;
                }
            }
        });
    }

    /** {@code reading} also learns whether the file {@link #isWrapped is wrapped}. */
    private void parse(BiConsumer<JsonParser, Boolean> reading) {
        try (Reader reader = text.open();
                JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), reader)) {
            if (wrapper == null) {
                wrapper = isWrapped();
            }
            reading.accept(json, wrapper);
        } catch (StreamConstraintsException e) {
            throw Refusal.tooLarge(
                    "The JSON is nested more than " + DEEPEST + " deep, or holds an overlong key or value.");
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            throw new Refusal(
                    ProblemCode.MALFORMED_FILE,
                    "The JSON is malformed or cut short at line " + line + ".",
                    line,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getColumnNr()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the file is a single object, and so a wrapper around the arrays that hold the data. */
    private boolean isWrapped() throws IOException {
        try (Reader reader = text.open();
                JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), reader)) {
            return json.nextToken() == JsonToken.START_OBJECT
                    && json.skipChildren().nextToken() == null;
        }
    }

    private static Row row(JsonParser json, Map<String, Integer> columns) {
        int line = json.currentTokenLocation().getLineNr();
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            int column = columns.computeIfAbsent(json.currentName(), name -> columns.size());
            if (column >= MOST_KEYS) {
                throw Refusal.tooLarge("The JSON objects have more than " + MOST_KEYS + " different keys.");
            }
            if (column == cells.size()) {
                cells.add("");
            }
            JsonToken value = json.nextToken();
            cells.set(
                    column,
                    value.isStructStart()
                            ? nested(json)
                            : value == JsonToken.VALUE_NULL ? "" : shortened(json.getString()));
        }
        return new Row(line, cells);
    }

    private static String nested(JsonParser json) {
        StringBuilder cell = new StringBuilder(json.getString());
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (cell.length() < LONGEST_CELL) {
                cell.append(
                        token.isScalarValue()
                                ? '"' + shortened(json.getString()) + "\","
                                : token == JsonToken.PROPERTY_NAME
                                        ? '"' + json.currentName() + "\":"
                                        : json.getString());
            }
        }
        return cell.toString();
    }

    private static String shortened(String value) {
        return Words.trim(value.substring(0, Math.min(value.length(), LONGEST_CELL)));
    }
}
