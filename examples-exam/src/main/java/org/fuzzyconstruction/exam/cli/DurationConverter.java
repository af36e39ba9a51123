package org.fuzzyconstruction.exam.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads times such as 500ms, 30s, 2m and 1h. A bare number is seconds. */
final class DurationConverter implements CommandLine.ITypeConverter<Duration> {
    private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

    @Override
    public Duration convert(String text) {
        var time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new CommandLine.TypeConversionException(
                    "(%s) is not a time. Write it like 30s, 2m or 500ms.".formatted(text));
        }
        long millisPerUnit = switch (time.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * millisPerUnit));
    }
}
