package org.fuzzyconstruction.exam.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.ValidationEvent;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Saves and loads a term with its timetable. A file with a DOCTYPE is refused, so no entity is ever resolved. */
public final class TimetableXml {
    /** A file is written in the first version that can hold it. */
    static final List<String> FORMAT_VERSIONS = List.of("1", "2", "3", "4");

    private TimetableXml() {}

    public static boolean isXml(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    /** For a timetable whose seats nobody has been told. */
    public static void write(Schedule schedule, OutputStream out) throws IOException {
        write(new Publication(schedule, SavedSeats.inTurn(schedule), List.of()), out);
    }

    public static void write(Publication publication, OutputStream out) throws IOException {
        try {
            var marshaller = JAXBContext.newInstance(SavedTimetable.class).createMarshaller();
            marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
            marshaller.marshal(Saving.of(publication), out);
        } catch (JAXBException e) {
            throw new IOException(
                    e.getCause() == null
                            ? "the XML cannot be written"
                            : e.getCause().getMessage(),
                    e);
        }
    }

    public static Schedule read(Path file) {
        return load(file).schedule();
    }

    public static Publication readPublication(Path file) {
        return load(file).publication();
    }

    private static Loading load(Path file) {
        var faults = new ArrayList<ValidationEvent>();
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            Limit.UNPACKED_MEGABYTES.check(Files.size(file) >> 20, file);
            var parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            var unmarshaller = JAXBContext.newInstance(SavedTimetable.class).createUnmarshaller();
            // Otherwise an unknown element or a mistyped number would be skipped in silence.
            unmarshaller.setEventHandler(event -> {
                faults.add(event);
                return false;
            });
            var saved = (SavedTimetable)
                    unmarshaller.unmarshal(new SAXSource(parsers.newSAXParser().getXMLReader(), new InputSource(in)));
            if (!faults.isEmpty()) {
                throw malformed(file, faults);
            }
            return new Loading(saved, file);
        } catch (JAXBException e) {
            throw malformed(file, faults);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up.", e);
        }
    }

    private static BadInputException malformed(Path file, List<ValidationEvent> faults) {
        String what = "this is not a saved timetable of format version " + String.join(" or ", FORMAT_VERSIONS);
        return faults.isEmpty()
                ? new BadInputException("%s: %s.", file, what)
                : new BadInputException(
                        "%s, line %d: %s. %s",
                        file, faults.get(0).getLocator().getLineNumber(), what, reason(faults.get(0)));
    }

    private static String reason(ValidationEvent fault) {
        Throwable cause = fault.getLinkedException();
        while (cause != null && !(cause instanceof IllegalArgumentException)) {
            cause = cause.getCause();
        }
        return cause == null ? fault.getMessage() : String.valueOf(cause.getMessage());
    }
}
