package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.glucoscope.formats.table.HealthExport;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.Tables;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/** Opens containers by their content. Sizes are counted as bytes come out, so no header has to be believed. */
public final class Unpacker {
    private static final int SHEETS_PER_ENTRY = 10;
    private static final int GZIP_HEAD_BYTES = 4096;
    private static final Pattern HEALTH_ENTRY = Pattern.compile("(?i)apple_health_export|export\\.xml");

    private final Scratch scratch;
    private final long fileLimit;
    private final long totalLimit;
    private final long healthLimit;
    private final int entryLimit;
    private long healthBytes;
    private long unpacked;
    private int entries;
    private long sheetBytes;
    private int sheetCount;

    /** The total and the entries are counted over all calls to {@link #unpack}. */
    public Unpacker(Scratch scratch, Sizes limits) {
        this.scratch = scratch;
        fileLimit = limits.file();
        totalLimit = limits.total();
        healthLimit = limits.healthExports();
        entryLimit = limits.entries();
    }

    /** Whether the first bytes of a file are those of an Apple Health export, bare or packed. */
    public static boolean couldBeHealthExport(byte[] head) {
        Content start = Content.of(head);
        if (start.startsWith(0x1F, 0x8B)) {
            try (InputStream in = new GZIPInputStream(start.open())) {
                return HealthExport.begins(in.readNBytes(GZIP_HEAD_BYTES));
            } catch (IOException cutShort) {
                return false;
            }
        }
        return start.startsWith('P', 'K')
                ? HEALTH_ENTRY.matcher(new String(head, ISO_8859_1)).find()
                : HealthExport.begins(head);
    }

    /** The most heap that unpacking may take: that of a workbook's shared strings, at the best compression there is. */
    public static long heapToUnpack(Content content) {
        boolean container =
                content.startsWith(0x1F, 0x8B) || content.startsWith('P', 'K') || content.startsWith(0xD0, 0xCF);
        return container ? Math.min(150 << 20, 2000 * content.size()) : 0;
    }

    /** Or those of the sheets as text, if they are more. */
    public long unpackedBytes() {
        return Math.max(unpacked, sheetBytes);
    }

    public List<Document> unpack(String name, Content content) {
        try {
            return unpack(name, content, true, false);
        } catch (ZipException | EOFException e) {
            throw malformed("The compressed file is damaged, cut short or protected by a password.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Document> unpack(String name, Content given, boolean outermost, boolean counted) throws IOException {
        if (given.startsWith(0x1F, 0x8B)) {
            Content inner;
            try (InputStream in = new GZIPInputStream(given.open(), 1 << 16)) {
                inner = take(in);
            }
            if (inner.startsWith(0x1F, 0x8B)) {
                throw nested();
            }
            return unpack(name.replaceFirst("(?i)\\.gz$", ""), inner, outermost, true);
        }
        if (given.startsWith('P', 'K', 3, 4) || given.startsWith('P', 'K', 5, 6)) {
            return openZip(name, given, outermost);
        }
        if (!counted) {
            if (given.size() > room()) {
                try (InputStream in = given.open()) {
                    return unpack(name, extractOfHealthExport(given, in), outermost, true);
                }
            }
            unpacked += given.size();
        }
        List<Table> tables = given.startsWith(0xD0, 0xCF, 0x11, 0xE0)
                ? sheets(writer -> XlsWorkbook.read(scratch.asFile(given), writer))
                : Tables.of(given::open);
        return List.of(new Document(name, given, tables));
    }

    private List<Document> openZip(String name, Content content, boolean outermost) throws IOException {
        Path file = scratch.asFile(content);
        // Opening a zip loads its whole directory, so the entries are counted first.
        if (ZipDirectory.declaredEntries(file) > entryLimit - entries) {
            throw tooManyEntries();
        }
        try (ZipFile zip = ZipDirectory.open(file)) {
            Optional<String> mainPart = XlsxWorkbook.mainPart(zip);
            boolean workbook = mainPart.isPresent();
            if (!workbook && zip.getEntry("mimetype") != null) {
                return List.of(new Document(name, content, List.of()));
            }
            if (!workbook && !outermost) {
                if (zip.getEntry("[Content_Types].xml") != null) {
                    return List.of(new Document(name, content, List.of()));
                }
                throw nested();
            }
            if (zip.size() > entryLimit - entries) {
                throw tooManyEntries();
            }
            entries += workbook ? 0 : zip.size();
            Map<String, Content> parts = new LinkedHashMap<>();
            long before = unpacked;
            for (ZipEntry entry : zip.stream().filter(Unpacker::isWanted).toList()) {
                parts.put(entry.getName(), extract(zip, entry));
                if (workbook && unpacked - before > fileLimit) {
                    throw tooLarge();
                }
            }
            if (workbook) {
                return List.of(new Document(
                        name, content, sheets(writer -> XlsxWorkbook.read(parts, mainPart.get(), writer))));
            }
            List<Document> documents = new ArrayList<>();
            for (Map.Entry<String, Content> part : parts.entrySet()) {
                documents.addAll(unpack(part.getKey(), part.getValue(), false, true));
            }
            return documents;
        }
    }

    private interface Workbook {
        List<Table> read(SheetWriter writer) throws IOException;
    }

    /** A few bytes of a workbook can stand for many sheets and long rows, so those of all workbooks count together. */
    private List<Table> sheets(Workbook workbook) throws IOException {
        SheetWriter writer = new SheetWriter(scratch, Math.min(fileLimit, totalLimit - sheetBytes));
        List<Table> sheets = workbook.read(writer);
        sheetBytes += writer.written();
        sheetCount += sheets.size();
        if (sheetCount > (long) SHEETS_PER_ENTRY * entryLimit) {
            throw Refusal.tooLarge(
                    "The workbooks may hold at most " + (long) SHEETS_PER_ENTRY * entryLimit + " sheets together.");
        }
        return sheets;
    }

    private Content extract(ZipFile zip, ZipEntry entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Content content = take(in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("checksum");
            }
            return content;
        }
    }

    /** Leaves out folders and what desktops and Apple Health add beside the data. */
    private static boolean isWanted(ZipEntry entry) {
        return !entry.isDirectory()
                && !entry.getName()
                        .matches(
                                "(?s)(.*/)?(__MACOSX/.*|\\.[^/]*|(?i:export_cda)\\.xml|electrocardiograms/.*|[^/]*\\.gpx)");
    }

    private Content take(InputStream in) throws IOException {
        Content start = scratch.keep(new Bounded(in, room() + 1, null), Long.MAX_VALUE, this::tooLarge);
        if (start.size() > room()) {
            try (InputStream kept = start.open()) {
                return extractOfHealthExport(
                        start, new SequenceInputStream(kept, new Bounded(in, Long.MAX_VALUE, null)));
            }
        }
        unpacked += start.size();
        return start;
    }

    /** Of all that is too large, only this can still be read. */
    private Content extractOfHealthExport(Content start, InputStream whole) throws IOException {
        if (!HealthExport.begins(start.head(HealthExport.HEAD_BYTES))) {
            throw tooLarge();
        }
        Bounded export = new Bounded(
                whole,
                healthLimit - healthBytes,
                () -> Refusal.tooLarge("The limit for Apple Health exports is " + (healthLimit >> 20)
                        + " MB a request, counted after decompression."));
        Path file = scratch.newFile();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            if (!HealthExport.extract(export, out, room() - HealthExport.HEAD_BYTES)) {
                throw tooLarge();
            }
        }
        export.transferTo(OutputStream.nullOutputStream());
        healthBytes += export.count();
        unpacked += Files.size(file);
        return Content.of(file);
    }

    private long room() {
        return Math.min(fileLimit, totalLimit - unpacked);
    }

    private Refusal tooLarge() {
        String total = totalLimit > fileLimit ? " a file and " + (totalLimit >> 20) + " MB an import" : "";
        return Refusal.tooLarge("The limit is " + (fileLimit >> 20) + " MB" + total + ", counted after decompression.");
    }

    private Refusal tooManyEntries() {
        return Refusal.tooLarge("A zip may hold at most " + entryLimit + " entries.");
    }

    private static Refusal nested() {
        return malformed("An archive inside an archive is not read. Send it on its own.");
    }

    static Refusal malformed(String message) {
        return new Refusal(ProblemCode.MALFORMED_FILE, message);
    }
}
