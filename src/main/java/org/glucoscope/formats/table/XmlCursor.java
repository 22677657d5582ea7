package org.glucoscope.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML stream. No DTD is processed and no external entity is resolved. */
public final class XmlCursor {
    private static final int LONGEST_TOKEN_BYTES = 2 << 20;
    private static final int DEEPEST = 64;
    private static final int LONGEST_TEXT = 4096;

    /** The parser keeps every name that it has met. Real documents have a few hundred. */
    private static final int MOST_NAMES = 5000;

    private static final Pattern EXTERNAL_DTD = Pattern.compile("<!DOCTYPE\\s+[^\\s\\[>]+\\s+(SYSTEM|PUBLIC)");

    private final InputStream source;
    private final XMLStreamReader reader;
    private final Map<String, Set<String>> namesByPrefix = new HashMap<>();
    private int names;
    private int tokenBytes;
    private int depth;

    /** Closes the stream when the document ends or fails. */
    public XmlCursor(InputStream in) throws XMLStreamException {
        source = in;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD only the five built-in entities exist, and newer JDKs cap even those at 100,000 characters.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // These differ between JDKs, and a system property could lift them.
        factory.setProperty("jdk.xml.maxXMLNameLimit", 1000);
        factory.setProperty("jdk.xml.elementAttributeLimit", 1000);
        reader = factory.createXMLStreamReader(new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                tokenBytes += Math.max(0, read);
                if (tokenBytes > LONGEST_TOKEN_BYTES) {
                    throw Refusal.tooLarge("The XML holds an overlong value.");
                }
                return read;
            }
        });
    }

    /** Moves to the start of the next element, at any depth; false at the end of the document. */
    public boolean nextElement() throws XMLStreamException {
        while (reader.hasNext()) {
            tokenBytes = 0;
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        close();
        return false;
    }

    /** Moves to the next start or end of an element, and adds the beginning of the text on the way. */
    boolean nextTag(StringBuilder text) throws XMLStreamException {
        while (reader.hasNext()) {
            tokenBytes = 0;
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return true;
            }
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() < LONGEST_TEXT) {
                text.append(reader.getText());
            }
        }
        close();
        return false;
    }

    boolean isStart() {
        return reader.isStartElement();
    }

    void forEachAttribute(BiConsumer<String, String> action) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            action.accept(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
    }

    static Refusal malformed(XMLStreamException e) {
        int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
        return new Refusal(
                ProblemCode.MALFORMED_FILE,
                "The XML is malformed, cut short or uses an entity, at line " + line + ".",
                line,
                0);
    }

    public boolean is(String localName) {
        return reader.getLocalName().equals(localName);
    }

    public String attribute(String localName) {
        return requireNonNullElse(reader.getAttributeValue(null, localName), "");
    }

    public int line() {
        return reader.getLocation().getLineNumber();
    }

    public String name() {
        return reader.getLocalName();
    }

    public int depth() {
        return depth;
    }

    /** Consumes the current element, and joins the text of its descendants of one name outside those of another. */
    public String textOf(String wanted, String ignored) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inWanted = false;
        boolean inIgnored = false;
        for (int outer = depth - 1; depth > outer; ) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                inWanted = is(wanted) && reader.isStartElement();
                inIgnored = is(ignored) ? reader.isStartElement() : inIgnored;
            } else if (reader.hasText() && event != XMLStreamConstants.COMMENT && inWanted && !inIgnored) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }

    void close() throws XMLStreamException {
        try {
            source.close();
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    private int next() throws XMLStreamException {
        try {
            int event = reader.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            noteNames(event);
            if (depth > DEEPEST) {
                throw Refusal.tooLarge("The XML is nested more than " + DEEPEST + " deep.");
            }
            return event;
        } catch (XMLStreamException | Refusal e) {
            close();
            throw e;
        } catch (RuntimeException e) {
            // The JDK's parser lacks a message for some faults in a DTD, and fails while looking for it.
            close();
            throw new XMLStreamException(e);
        }
    }

    private void noteNames(int event) {
        if (event == XMLStreamConstants.START_ELEMENT) {
            note(reader.getPrefix(), reader.getLocalName());
            for (int i = 0; i < reader.getAttributeCount(); i++) {
                note(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
            }
            for (int i = 0; i < reader.getNamespaceCount(); i++) {
                note(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
            }
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            note(null, reader.getPITarget());
        } else if (event == XMLStreamConstants.DTD
                && EXTERNAL_DTD.matcher(reader.getText()).lookingAt()) {
            // With one, the parser passes over unknown entities in silence, and keeps their names.
            throw new Refusal(ProblemCode.MALFORMED_FILE, "The XML refers to an external DTD, which is not read.");
        }
    }

    private void note(@Nullable String prefix, @Nullable String name) {
        if (namesByPrefix
                        .computeIfAbsent(requireNonNullElse(prefix, ""), key -> new HashSet<>())
                        .add(requireNonNullElse(name, ""))
                && ++names > MOST_NAMES) {
            throw Refusal.tooLarge("The XML has more than " + MOST_NAMES + " different names.");
        }
    }
}
