package org.fuzzyconstruction.benchmarks;

/** What the pictures share. */
final class Svg {
    private Svg() {}

    static String page(int width, int height, String body) {
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="11">
                <rect width="100%%" height="100%%" fill="#fff"/>
                %s</svg>
                """.formatted(width, height, body);
    }

    static String title(String text) {
        return "<text x=\"10\" y=\"22\" font-size=\"13\" font-weight=\"bold\">%s</text>\n".formatted(escape(text));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
