package org.fuzzyconstruction.exam.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and keeps the JVM alive until the best timetable so far has been written. */
final class Interruption implements AutoCloseable {
    private static final CompletableFuture<Integer> EXIT_STATUS = new CompletableFuture<>();
    private static final long PATIENCE_SECONDS = 300;

    private final Thread hook;

    Interruption(Runnable stop) {
        hook = new Thread(() -> {
            stop.run();
            // A hook cannot set the exit status in any other way.
            Runtime.getRuntime()
                    .halt(EXIT_STATUS
                            .completeOnTimeout(ExitStatus.OUR_FAULT, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static void exit(int status) {
        EXIT_STATUS.complete(status);
        System.exit(status);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // Ctrl-C was pressed, and the hook is waiting for the exit status.
        }
    }
}
