package org.fuzzyconstruction.exam.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.jspecify.annotations.Nullable;

/** A text file and its encoding, found from a byte-order mark or else from the bytes. */
public record TextFile(Path path, Charset charset, boolean isGuessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 4096;

    /** The fallback is for a file that is neither marked nor valid UTF-8; null to assume windows-1252. */
    public static TextFile open(Path path, @Nullable Charset fallback) {
        try {
            if (Files.isDirectory(path)) {
                throw new BadInputException("%s: this is a folder, but a file is needed.", path);
            }
            Limit.FILE_MEGABYTES.check(Files.size(path) >> 20, path);
            var marked = markedCharset(path);
            if (marked.isPresent() || isUtf8(path)) {
                return new TextFile(path, marked.orElse(StandardCharsets.UTF_8), false);
            }
            if (fallback == null) {
                refuseDamagedUtf8(path);
            }
            return new TextFile(path, fallback == null ? WESTERN : fallback, fallback == null);
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    private static Optional<Charset> markedCharset(Path path) throws IOException {
        String head;
        try (var in = Files.newInputStream(path)) {
            head = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Unmarked UTF-16 shows as a zero in every other byte.
        long evenZeros = IntStream.range(0, head.length() / 2)
                .filter(i -> head.charAt(2 * i) == 0)
                .count();
        long oddZeros = IntStream.range(0, head.length() / 2)
                .filter(i -> head.charAt(2 * i + 1) == 0)
                .count();
        if (Math.abs(evenZeros - oddZeros) > head.length() / 4) {
            return Optional.of(evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (evenZeros + oddZeros > 0) {
            throw new BadInputException(
                    "%s: this is not a text file. Save it as CSV, or as a workbook that ends in .xlsx.", path);
        }
        return Optional.empty();
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (var reader = Files.newBufferedReader(path)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Read in a code page, UTF-8 with a stray byte would have all its other accents garbled. */
    private static void refuseDamagedUtf8(Path path) throws IOException {
        long sound = 0;
        long stray = 0;
        long firstStrayLine = 0;
        try (var reader =
                new LineNumberReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            for (int character = reader.read(); character >= 0; character = reader.read()) {
                if (character == '\uFFFD') {
                    firstStrayLine = stray++ == 0 ? reader.getLineNumber() + 1 : firstStrayLine;
                } else if (character > 0x7F) {
                    sound++;
                }
            }
        }
        if (sound >= stray) {
            throw new BadInputException(
                    "%s, line %d: a character is not UTF-8, unlike the rest of the file. Type it again, or give --encoding.",
                    path, firstStrayLine);
        }
    }

    /** Skips a byte-order mark, and throws on bytes that the encoding does not have. */
    public BufferedReader reader() throws IOException {
        var decoder = charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPORT);
        var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), decoder));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }
}
