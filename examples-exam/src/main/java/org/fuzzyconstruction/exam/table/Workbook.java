package org.fuzzyconstruction.exam.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XLSX file, read as a stream. */
public final class Workbook {
    private static final Pattern COUNTS_FROM_1904 = Pattern.compile("date1904=\"(1|true)\"");
    private static final int PROPERTIES_BYTES = 1 << 14;

    private final Path path;
    private @Nullable SharedStrings strings;

    private interface Reading<T> {
        T apply(OPCPackage opened, XSSFReader reader)
                throws IOException, OpenXML4JException, SAXException, ParserConfigurationException;
    }

    private Workbook(Path path) {
        this.path = path;
    }

    /** A workbook is a zip file, whatever its name. */
    public static boolean isZip(Path path) {
        try (var in = Files.newInputStream(path)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            // Reading it as text will say what is wrong.
            return false;
        }
    }

    public static List<Table> sheets(Path path) {
        var workbook = new Workbook(path);
        workbook.checkUnpackedSize();
        return workbook.read((opened, reader) -> {
            var names = new ArrayList<String>();
            for (var iterator = reader.getSheetIterator(); iterator.hasNext(); ) {
                iterator.next().close();
                names.add(iterator.getSheetName());
            }
            // A lone sheet often keeps the name that the spreadsheet gave it.
            return names.stream()
                    .<Table>map(name ->
                            new SheetTable(workbook, name, names.size() == 1 ? Table.stemOf(path) + " " + name : name))
                    .toList();
        });
    }

    Path path() {
        return path;
    }

    void parse(String sheetName, XSSFSheetXMLHandler.SheetContentsHandler rows) {
        read((opened, reader) -> {
            if (strings == null) {
                strings = new ReadOnlySharedStringsTable(opened, false);
            }
            var parser = XMLHelper.newXMLReader();
            parser.setContentHandler(
                    new XSSFSheetXMLHandler(reader.getStylesTable(), strings, rows, formatter(reader), false));
            parser.setErrorHandler(new DefaultHandler());
            for (var iterator = reader.getSheetIterator(); iterator.hasNext(); ) {
                try (var sheet = iterator.next()) {
                    if (iterator.getSheetName().equals(sheetName)) {
                        parser.parse(new InputSource(sheet));
                    }
                }
            }
            return rows;
        });
    }

    private static CellFormatter formatter(XSSFReader reader) throws IOException, OpenXML4JException {
        try (var in = reader.getWorkbookData()) {
            return new CellFormatter(COUNTS_FROM_1904
                    .matcher(new String(in.readNBytes(PROPERTIES_BYTES), StandardCharsets.UTF_8))
                    .find());
        }
    }

    private <T> T read(Reading<T> reading) {
        OPCPackage opened = null;
        try {
            opened = OPCPackage.open(path.toFile(), PackageAccess.READ);
            return reading.apply(opened, new XSSFReader(opened));
        } catch (BadInputException | SheetTable.Enough e) {
            throw e;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            // POI reports a damaged file with all kinds of unchecked exceptions.
            throw damaged();
        } finally {
            if (opened != null) {
                opened.revert();
            }
        }
    }

    /** Unpacks and counts, since the sizes that a zip file states can be wrong. */
    private void checkUnpackedSize() {
        // This count replaces POI's own guess by ratio, which refuses honest, repetitive sheets.
        ZipSecureFile.setMinInflateRatio(0);
        try (var zip = new ZipFile(path.toFile())) {
            long bytes = 0;
            var buffer = new byte[1 << 16];
            for (var entry : Collections.list(zip.entries())) {
                try (var in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        bytes += count;
                        Limit.UNPACKED_MEGABYTES.check(bytes >> 20, path);
                    }
                }
            }
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw BadInputException.of(path, e);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private BadInputException damaged() {
        return new BadInputException(
                "%s: this is not a readable XLSX workbook. It may be damaged or have a password. Save it again, as XLSX or CSV.",
                path);
    }
}
