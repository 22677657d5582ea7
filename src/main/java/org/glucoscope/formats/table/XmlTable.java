package org.glucoscope.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.glucoscope.refusals.Refusal;

/** An XML document, which has no rows of its own. Its parts are the lists of elements that repeat or that carry a date. */
final class XmlTable extends StreamedTable {
    private static final int MOST_PATHS = 2000;
    private static final int LONGEST_PATH = 2000;

    private final Supplier<InputStream> bytes;

    XmlTable(Supplier<InputStream> bytes) {
        this.bytes = bytes;
    }

    @Override
    public void scan(Predicate<Row> visitor) {}

    @Override
    public List<Table> parts() {
        Survey survey = new Survey();
        try {
            walk(Set.of(), survey);
        } catch (Refusal refusal) {
            // Archives hold all sorts of markup beside their data, which is no reason to refuse them.
            if (survey.dated.isEmpty()) {
                return List.of();
            }
            throw refusal;
        }
        Set<String> records = new HashSet<>(survey.repeated);
        survey.dated.stream()
                .filter(path -> path.lastIndexOf('/') > 0
                        && survey.repeated.stream().noneMatch(outer -> path.startsWith(outer + "/")))
                .forEach(records::add);
        return TreeTable.of(this, visitor -> walk(records, visitor));
    }

    private void walk(Set<String> records, Tree.Visitor visitor) {
        try (InputStream in = bytes.get()) {
            XmlCursor xml = new XmlCursor(in);
            Deque<String> paths = new ArrayDeque<>(List.of(""));
            for (StringBuilder text = new StringBuilder(); xml.nextTag(text); text.setLength(0)) {
                if (xml.isStart()) {
                    paths.addLast(paths.getLast() + "/" + xml.name());
                    visitor.open(xml.name(), records.contains(paths.getLast()), xml.line());
                    xml.forEachAttribute(visitor::field);
                } else {
                    if (!text.toString().isBlank()) {
                        visitor.field("", text.toString().strip());
                    }
                    paths.removeLast();
                    if (!visitor.close()) {
                        return;
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw XmlCursor.malformed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Survey implements Tree.Visitor {
        private record Element(String path, Set<String> children) {}

        private final Deque<Element> open = new ArrayDeque<>(List.of(new Element("", new HashSet<>())));
        private final Set<String> repeated = new HashSet<>();
        private final Set<String> dated = new HashSet<>();

        @Override
        public void open(String name, boolean isRecord, int line) {
            String path = open.getLast().path() + "/" + name;
            if (!open.getLast().children().add(name)) {
                repeated.add(path);
            }
            if (path.length() > LONGEST_PATH || repeated.size() + dated.size() > MOST_PATHS) {
                throw Refusal.tooLarge("The XML has too many different elements.");
            }
            open.addLast(new Element(path, new HashSet<>()));
        }

        /** A date that is an element's text dates the element around it. */
        @Override
        public void field(String name, String text) {
            String own = open.getLast().path();
            String path = name.isEmpty() ? own.substring(0, own.lastIndexOf('/')) : own;
            if (!dated.contains(path) && DateText.isDateWithTime(text)) {
                dated.add(path);
            }
        }

        @Override
        public boolean close() {
            open.removeLast();
            return true;
        }
    }
}
