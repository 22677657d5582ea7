package org.glucoscope.formats.container;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.glucoscope.formats.table.Table;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** Streams the sheets of a binary Excel 97-2003 workbook. */
final class XlsWorkbook {
    private static final long LARGEST_BYTES = 32 << 20;

    /** POI makes some 100 bytes of objects of each shared string. */
    private static final long MOST_STRINGS =
            Math.min(1_500_000, Runtime.getRuntime().maxMemory() / 600);

    private static final int HEADER_BYTES = 512;
    private static final int SECTOR_SHIFT_AT = 30;
    private static final int TABLE_SECTORS_AT = 76;

    private final SheetWriter writer;
    private final CellStyles styles = new CellStyles();
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private SSTRecord sharedStrings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean countsFrom1904;
    private int depth;
    private int sheetsStarted;

    private XlsWorkbook(SheetWriter writer) {
        this.writer = writer;
    }

    static List<Table> read(Path file, SheetWriter writer) throws IOException {
        if (Files.size(file) > LARGEST_BYTES) {
            throw Refusal.tooLarge("A binary .xls workbook may be at most 32 MB. Save it as .xlsx or CSV.");
        }
        completeAllocationTable(file);
        XlsWorkbook workbook = new XlsWorkbook(writer);
        HSSFRequest request = new HSSFRequest();
        request.addListenerForAllRecords(record -> {
            try {
                workbook.take(record);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            requireFewStrings(container);
            new HSSFEventFactory().processWorkbookEvents(request, container);
        } catch (Refusal | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // POI reports damage through many unrelated exception types.
            throw Unpacker.malformed("The workbook is damaged, protected by a password, or older than Excel 97.");
        } finally {
            writer.abandon();
        }
        return writer.tables(workbook.countsFrom1904);
    }

    /**
     * Some writers count one sector more into the allocation table than they write (MS-CFB section 2.2). It is added, with every entry
     * free, so that a workbook which does need it is still found to be damaged.
     */
    private static void completeAllocationTable(Path file) throws IOException {
        try (RandomAccessFile copy = new RandomAccessFile(file.toFile(), "rw")) {
            if (copy.length() < HEADER_BYTES) {
                return;
            }
            ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            copy.readFully(header.array());
            int sectorBytes = header.getShort(SECTOR_SHIFT_AT) == 12 ? 4096 : HEADER_BYTES;
            for (int at = TABLE_SECTORS_AT; at < HEADER_BYTES; at += Integer.BYTES) {
                long missing = (header.getInt(at) + 2L) * sectorBytes - copy.length();
                if (missing > 0 && missing <= sectorBytes) {
                    byte[] free = new byte[(int) missing];
                    Arrays.fill(free, (byte) 0xFF);
                    copy.seek(copy.length());
                    copy.write(free);
                }
            }
        }
    }

    /** Looks at the count that each table of shared strings declares, before POI makes that many. */
    private static void requireFewStrings(POIFSFileSystem container) throws IOException {
        try (DocumentInputStream in =
                container.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            while (in.available() >= 2 * Short.BYTES) {
                int type = in.readUShort();
                ByteBuffer body =
                        ByteBuffer.wrap(in.readNBytes(in.readUShort())).order(ByteOrder.LITTLE_ENDIAN);
                if (type == FilePassRecord.sid) {
                    throw new IOException("encrypted");
                }
                if (type == SSTRecord.sid && body.getInt(Integer.BYTES) > MOST_STRINGS) {
                    throw Refusal.tooLarge("The workbook holds too much text. Save the sheet as CSV.");
                }
            }
        }
    }

    private void take(org.apache.poi.hssf.record.Record record) throws IOException {
        if (record instanceof BOFRecord start) {
            if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                writer.startSheet(BoundSheetRecord.orderByBofPosition(sheets)[sheetsStarted++].getSheetname());
            }
        } else if (record instanceof EOFRecord) {
            depth--;
        } else if (record instanceof BoundSheetRecord sheet) {
            if (sheets.size() == SheetWriter.MOST_SHEETS) {
                throw SheetWriter.tooManySheets();
            }
            sheets.add(sheet);
        } else if (record instanceof DateWindow1904Record window) {
            countsFrom1904 = window.getWindowing() == 1;
        } else if (record instanceof FormatRecord format) {
            styles.define(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(Short.toUnsignedInt(style.getFormatIndex()));
        } else if (record instanceof SSTRecord strings) {
            sharedStrings = strings;
        } else if (depth == 1) {
            takeCell(record);
        }
    }

    private void takeCell(org.apache.poi.hssf.record.Record record) throws IOException {
        if (record instanceof LabelSSTRecord cell) {
            writer.cell(
                    cell.getRow(),
                    cell.getColumn(),
                    sharedStrings.getString(cell.getSSTIndex()).getString());
        } else if (record instanceof LabelRecord cell) {
            writer.cell(cell.getRow(), cell.getColumn(), cell.getValue());
        } else if (record instanceof NumberRecord cell) {
            takeNumber(cell, cell.getValue());
        } else if (record instanceof BoolErrRecord cell && cell.isBoolean()) {
            writer.cell(cell.getRow(), cell.getColumn(), cell.getBooleanValue() ? "1" : "0");
        } else if (record instanceof FormulaRecord cell) {
            awaitingText = cell;
            if (cell.getCachedResultTypeEnum() == CellType.NUMERIC) {
                takeNumber(cell, cell.getValue());
            }
        } else if (record instanceof StringRecord text && awaitingText != null) {
            writer.cell(awaitingText.getRow(), awaitingText.getColumn(), text.getString());
        }
    }

    private void takeNumber(CellRecord cell, double value) throws IOException {
        writer.cell(
                cell.getRow(),
                cell.getColumn(),
                styles.of(Short.toUnsignedInt(cell.getXFIndex())).text(value, countsFrom1904));
    }
}
