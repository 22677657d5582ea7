package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.glucoscope.formats.table.XmlCursor;
import org.glucoscope.refusals.Refusal;

/** How the parts of an Office package refer to each other (ECMA-376 part 2, section 9.3). */
final class Relationships {
    private static final int MOST = 10_000;
    private static final int LONGEST_TEXT = 1000;

    /** {@code type} is the last segment of its URI, which the strict and the transitional schemas share. */
    record Relationship(String id, String type, String part) {}

    private Relationships() {}

    /** The name under which a part is looked up. Letter case and percent escapes make no difference. */
    static String partName(String name) {
        String path = name.replace('\\', '/');
        try {
            path = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            path = name;
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        return String.join("/", segments).toLowerCase(Locale.ROOT);
    }

    /** The part that lists the relationships of a part, or for an empty name those of the package. */
    static String partOf(String source) {
        return folderOf(source) + "_rels/" + source.substring(folderOf(source).length()) + ".rels";
    }

    static List<Relationship> read(XmlCursor xml, String source) throws XMLStreamException {
        List<Relationship> found = new ArrayList<>();
        for (int count = 0; xml.nextElement(); count++) {
            String target = xml.attribute("Target");
            String type = xml.attribute("Type");
            if (count > MOST
                    || target.length() + type.length() + xml.attribute("Id").length() > LONGEST_TEXT) {
                throw Refusal.tooLarge("The workbook has too many relationships, or an overlong one.");
            }
            if (!target.isEmpty() && !xml.attribute("TargetMode").equals("External")) {
                found.add(new Relationship(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        partName(target.startsWith("/") ? target : folderOf(source) + target)));
            }
        }
        return found;
    }

    static Optional<String> ofType(List<Relationship> all, String type) {
        return all.stream()
                .filter(each -> each.type().equals(type))
                .map(Relationship::part)
                .findFirst();
    }

    private static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }
}
