package org.glucoscope.formats.container;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.XmlCursor;
import org.glucoscope.refusals.Refusal;

/** Streams the sheets of an Office Open XML workbook (ECMA-376 part 1, section 18). */
final class XlsxWorkbook {
    private static final String USUAL_MAIN_PART = "xl/workbook.xml";
    private static final int LONGEST_PACKAGE_RELATIONSHIPS = 1 << 20;

    private static final int MOST_SHARED_CHARACTERS = 24 << 20;

    private final Map<String, Content> parts = new HashMap<>();
    private final CellStyles styles = new CellStyles();
    private final SheetWriter writer;
    private final StringBuilder sharedText = new StringBuilder();
    private int[] sharedEnds = new int[1024];
    private int sharedCount;
    private boolean countsFrom1904;

    private XlsxWorkbook(Map<String, Content> parts, SheetWriter writer) {
        parts.forEach((name, part) -> this.parts.put(Relationships.partName(name), part));
        this.writer = writer;
    }

    /** The part that lists the sheets, if the zip is a workbook. */
    static Optional<String> mainPart(ZipFile zip) throws IOException {
        Map<String, ZipEntry> entries = new HashMap<>();
        zip.stream().forEach(entry -> entries.put(Relationships.partName(entry.getName()), entry));
        ZipEntry root = entries.get(Relationships.partOf(""));
        String main = USUAL_MAIN_PART;
        try {
            if (root != null) {
                try (InputStream in = zip.getInputStream(root)) {
                    XmlCursor xml =
                            new XmlCursor(new ByteArrayInputStream(in.readNBytes(LONGEST_PACKAGE_RELATIONSHIPS)));
                    main = Relationships.ofType(Relationships.read(xml, ""), "officeDocument")
                            .orElse(main);
                }
            }
            if (main.equals(USUAL_MAIN_PART) || !main.endsWith(".xml") || !entries.containsKey(main)) {
                return Optional.of(USUAL_MAIN_PART).filter(entries::containsKey);
            }
            try (InputStream in = zip.getInputStream(entries.get(main))) {
                XmlCursor xml = new XmlCursor(in);
                return xml.nextElement() && xml.is("workbook") ? Optional.of(main) : Optional.empty();
            }
        } catch (XMLStreamException e) {
            throw damaged();
        }
    }

    static List<Table> read(Map<String, Content> parts, String mainPart, SheetWriter writer) throws IOException {
        try {
            return new XlsxWorkbook(parts, writer).tables(mainPart);
        } catch (XMLStreamException | NumberFormatException e) {
            throw damaged();
        } finally {
            writer.abandon();
        }
    }

    private List<Table> tables(String mainPart) throws IOException, XMLStreamException {
        List<Relationships.Relationship> related =
                Relationships.read(open(Relationships.partOf(mainPart)), mainPart).stream()
                        .filter(each -> parts.containsKey(each.part()))
                        .toList();
        Map<String, String> targets = new HashMap<>();
        related.forEach(each -> targets.put(each.id(), each.part()));
        Optional<String> strings = Relationships.ofType(related, "sharedStrings");
        if (strings.isPresent()) {
            readSharedStrings(open(strings.get()));
        }
        Optional<String> styleSheet = Relationships.ofType(related, "styles");
        if (styleSheet.isPresent()) {
            readStyles(open(styleSheet.get()));
        }
        for (XmlCursor xml = open(mainPart); xml.nextElement(); ) {
            if (xml.is("workbookPr")) {
                countsFrom1904 |= xml.attribute("date1904").matches("1|true");
            } else if (xml.is("sheet")) {
                writer.startSheet(xml.attribute("name"));
                readSheet(open(requireNonNullElse(targets.remove(xml.attribute("id")), "")));
            }
        }
        return writer.tables(countsFrom1904);
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        String list = "";
        while (xml.nextElement()) {
            if (xml.depth() == 2) {
                list = xml.name();
            } else if (list.equals("numFmts") && xml.is("numFmt")) {
                styles.define(number(xml, "numFmtId"), xml.attribute("formatCode"));
            } else if (list.equals("cellXfs") && xml.is("xf")) {
                styles.addStyle(number(xml, "numFmtId"));
            }
        }
    }

    private static int number(XmlCursor xml, String attribute) {
        return xml.attribute(attribute).isEmpty() ? 0 : Integer.parseInt(xml.attribute(attribute));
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
                CellFormat format = styles.of(number(xml, "s"));
                String text = xml.textOf(type.equals("inlineStr") ? "t" : "v", "rPh");
                if (!text.isBlank() && (type.isEmpty() || type.equals("n"))) {
                    writer.cell(row, column, format.text(Double.parseDouble(text), countsFrom1904));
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
