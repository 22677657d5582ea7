package org.glucoscope.formats.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.jspecify.annotations.Nullable;

/** One of several tables that follow each other in a file, each under its own header and perhaps a title. */
final class Section extends TableView {
    private static final String TIME =
            ".*(time|date|\\bts\\b|zeit|datum|heure|hora|fecha|\\bora\\b|^data$|tijd|\\btid\\b).*";
    private static final String ONLY_TIME = "(\\w+ )?(date|time|date ?time|time ?stamp|ts)";
    private static final Pattern PADDING = Pattern.compile(" {2,}");
    private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[].*[)\\]]");
    private static final int HEADING_ROWS = 3;

    /** Fewer rows of data above the first header are a preamble. */
    private static final int FEWEST_UNHEADED_ROWS = 12;

    /** {@code header} is null for the rows above the first that was found; {@code isRebuilt} if it is not one row of the file. */
    private record Heading(
            int firstLine, String title, @Nullable Row header, boolean isRebuilt) {
        /** Titles that differ only by a number, such as those of days, continue one table. */
        boolean continues(Heading earlier) {
            return header != null
                    && earlier.header != null
                    && header.cells()
                            .subList(0, header.width())
                            .equals(earlier.header.cells().subList(0, earlier.header.width()))
                    && (title.isEmpty() || title.replaceAll("\\d", "").equals(earlier.title.replaceAll("\\d", "")));
        }
    }

    private final Heading heading;
    private final int end;

    private Section(Table base, Heading heading, int end) {
        super(base);
        this.heading = heading;
        this.end = end;
    }

    /** The table itself if it is only one. */
    static List<Table> of(Table table) {
        Survey survey = new Survey();
        table.scan(survey);
        List<Heading> found = survey.headings;
        if (found.size() < 2 && found.stream().noneMatch(Heading::isRebuilt)) {
            return List.of(table);
        }
        int last = survey.wordsFrom > 0 ? survey.wordsFrom : Integer.MAX_VALUE;
        return IntStream.range(0, found.size())
                .<Table>mapToObj(i -> new Section(
                        table,
                        found.get(i),
                        i + 1 < found.size() ? found.get(i + 1).firstLine() : last))
                .toList();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Row header = heading.header();
        if (header == null || visitor.test(header)) {
            base.scan(
                    row -> row.line() < end && ((header != null && row.line() <= header.line()) || visitor.test(row)));
        }
    }

    @Override
    public String sheetName() {
        return heading.title().isEmpty() ? base.sheetName() : heading.title();
    }

    /** A section begins where rows of words, the last of which names a time, are followed by data. */
    private static final class Survey implements Predicate<Row> {
        private final List<Heading> headings = new ArrayList<>();
        private final Deque<Row> words = new ArrayDeque<>();
        private int wordsFrom;
        private int dataRows;
        private int lastDataLine;

        @Override
        public boolean test(Row row) {
            if (!hasData(row)) {
                wordsFrom = words.isEmpty() ? row.line() : wordsFrom;
                words.addLast(row);
                if (words.size() > HEADING_ROWS) {
                    words.removeFirst();
                }
                return true;
            }
            if (!words.isEmpty()) {
                heading()
                        .filter(next -> headings.isEmpty() || !next.continues(headings.get(headings.size() - 1)))
                        .ifPresent(this::add);
                words.clear();
                wordsFrom = 0;
            }
            dataRows++;
            lastDataLine = row.line();
            return true;
        }

        private void add(Heading next) {
            if (headings.isEmpty() && dataRows >= FEWEST_UNHEADED_ROWS) {
                headings.add(new Heading(0, "", null, false));
            }
            headings.add(next);
            Tables.requireFew(headings.size());
        }

        private Optional<Heading> heading() {
            Row last = words.removeLast();
            List<String> names = cells(last);
            boolean units = !words.isEmpty()
                    && names.stream()
                            .allMatch(cell -> cell.isEmpty()
                                    || IN_BRACKETS.matcher(cell).matches()
                                    || (cell.length() <= 6 && Words.unit(cell) != null));
            if (units) {
                Row above = new Row(0, cells(words.removeLast()));
                Row below = new Row(0, names);
                names = Lists.of(
                        Math.max(above.width(), below.width()), i -> (above.cell(i) + " " + below.cell(i)).strip());
            }
            String title = words.isEmpty() || words.getLast().width() > 1
                    ? ""
                    : Words.key(words.getLast().cell(0));
            Row header = new Row(last.line(), names);
            // Right below a row of data, words with a time among them may only be a message.
            boolean standsApart = lastDataLine == 0
                    || wordsFrom > lastDataLine + 1
                    || names.stream().anyMatch(name -> Words.matches(Words.key(name), ONLY_TIME));
            boolean isHeader = ((header.width() > 1 && standsApart) || !title.isEmpty())
                    && names.stream().anyMatch(name -> Words.matches(Words.key(name), TIME));
            return isHeader
                    ? Optional.of(new Heading(wordsFrom, title, header, !names.equals(last.cells())))
                    : Optional.empty();
        }

        /** Names can be lined up with spaces above rows that are separated otherwise. */
        private static List<String> cells(Row row) {
            return row.cells().size() == 1 ? List.of(PADDING.split(row.cell(0), RowScanner.MOST_COLUMNS)) : row.cells();
        }

        private static boolean hasData(Row row) {
            for (String cell : row.cells()) {
                if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
                    return true;
                }
            }
            return row.cells().stream().anyMatch(DateText::isDate);
        }
    }
}
