package org.glucoscope.formats.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.XmlCursor;
import org.glucoscope.trace.Refusal;

/** Streams the sheets of an Office Open XML workbook (ECMA-376 part 1, section 18). */
final class XlsxWorkbook {
    static final String MAIN_PART = "xl/workbook.xml";

    private static final int MOST_SHARED_CHARACTERS = 24 << 20;
    private static final int MOST_RELATIONSHIPS = 10_000;
    private static final int LONGEST_ID = 255;

    private final Map<String, Content> parts;
    private final SheetWriter writer;
    private final StringBuilder sharedText = new StringBuilder();
    private int[] sharedEnds = new int[1024];
    private int sharedCount;
    private boolean countsFrom1904;

    private XlsxWorkbook(Map<String, Content> parts, SheetWriter writer) {
        this.parts = parts;
        this.writer = writer;
    }

    static List<Table> read(Map<String, Content> parts, SheetWriter writer) throws IOException {
        try {
            return new XlsxWorkbook(parts, writer).tables();
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged();
        } finally {
            writer.abandon();
        }
    }

    private List<Table> tables() throws IOException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        for (XmlCursor xml = open("xl/_rels/workbook.xml.rels"); xml.nextElement(); ) {
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            if (targets.size() > MOST_RELATIONSHIPS || xml.attribute("Id").length() > LONGEST_ID) {
                throw Refusal.tooLarge("The workbook has too many relationships, or an overlong one.");
            }
            if (parts.containsKey(path)) {
                targets.put(
                        xml.attribute("Type").endsWith("/sharedStrings") ? "sharedStrings" : xml.attribute("Id"), path);
            }
        }
        if (targets.containsKey("sharedStrings")) {
            readSharedStrings(open(targets.get("sharedStrings")));
        }
        for (XmlCursor xml = open(MAIN_PART); xml.nextElement(); ) {
            if (xml.is("workbookPr")) {
                countsFrom1904 |= xml.attribute("date1904").matches("1|true");
            } else if (xml.is("sheet")) {
                writer.startSheet(xml.attribute("name"));
                readSheet(open(requireNonNullElse(targets.remove(xml.attribute("id")), "")));
            }
        }
        return writer.tables(countsFrom1904);
    }

    private void readSharedStrings(XmlCursor xml) throws XMLStreamException {
        while (xml.nextElement()) {
            if (xml.is("si")) {
                if (sharedCount == sharedEnds.length) {
                    sharedEnds = Arrays.copyOf(sharedEnds, 2 * sharedCount);
                }
                sharedText.append(xml.textOf("t", "rPh"));
                sharedEnds[sharedCount++] = sharedText.length();
                if (sharedText.length() + 4L * sharedCount > MOST_SHARED_CHARACTERS) {
                    throw Refusal.tooLarge("The workbook holds too much text. Save the sheet as CSV.");
                }
            }
        }
    }

    private void readSheet(XmlCursor xml) throws XMLStreamException, IOException {
        int row = -1;
        int column = -1;
        while (xml.nextElement()) {
            if (xml.is("row")) {
                row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r")) - 1;
                column = -1;
            } else if (xml.is("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
                String type = xml.attribute("t");
                String text = xml.textOf(type.equals("inlineStr") ? "t" : "v", "rPh");
                if (!text.isBlank() && (type.isEmpty() || type.equals("n"))) {
                    writer.cell(row, column, Double.parseDouble(text));
                } else if (!text.isBlank()) {
                    writer.cell(row, column, type.equals("s") ? shared(Integer.parseInt(text.strip())) : text);
                }
            }
        }
    }

    private String shared(int index) {
        if (index < 0 || index >= sharedCount) {
            throw damaged();
        }
        return sharedText.substring(index == 0 ? 0 : sharedEnds[index - 1], sharedEnds[index]);
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private XmlCursor open(String path) throws XMLStreamException {
        Content part = parts.get(path);
        if (part == null) {
            throw damaged();
        }
        return new XmlCursor(part.open());
    }

    private static Refusal damaged() {
        return Unpacker.malformed("The workbook is damaged.");
    }
}
