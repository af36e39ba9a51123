package org.fuzzyconstruction.exam.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One line on a terminal that is drawn again and again. It draws nothing into a file or a pipe. */
final class ProgressLine implements AutoCloseable {
    private static final String CLEAR = "\r\033[K";
    private static final long REDRAW_MILLIS = 250;

    private final PrintWriter err;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final long startNanos = System.nanoTime();
    private boolean isShown;

    ProgressLine(PrintWriter err, Supplier<String> text) {
        this.err = err;
        isShown = isTerminal();
        timer.scheduleAtFixedRate(() -> draw(text.get()), 0, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** From Java 22 there is a console even without a terminal, and a method to tell. */
    private static boolean isTerminal() {
        var console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private synchronized void draw(String text) {
        if (isShown) {
            err.printf(
                    "%s%3d s  %s  (Ctrl-C keeps the best so far)",
                    CLEAR, (System.nanoTime() - startNanos) / 1_000_000_000, text);
        }
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        if (isShown) {
            err.printf(CLEAR);
        }
        isShown = false;
    }
}
