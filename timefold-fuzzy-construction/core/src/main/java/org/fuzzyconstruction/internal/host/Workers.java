package org.fuzzyconstruction.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Runs numbered tasks on several threads, the caller's among them. Only the caller's thread asks the solver
 * whether to stop, because Timefold's terminations are not made for other threads.
 */
public final class Workers implements AutoCloseable {
    private static final long POLL_MILLIS = 5;

    private final Thread owner = Thread.currentThread();
    private final IntSupplier allowedThreads;
    private final int threadCount;
    private final BooleanSupplier isTerminated;
    private final ExecutorService helpers = Executors.newCachedThreadPool(Workers::daemon);
    /** What the helpers need the caller's thread for. */
    private final BlockingQueue<Runnable> errands = new LinkedBlockingQueue<>();

    private volatile boolean isStopped;

    /** A task of a batch. Tasks with the same worker number never run at once, so they can share scratch space. */
    public interface Task<T> {
        T run(int index, int worker);
    }

    /** @param allowedThreads may fall while they work, when another solve starts */
    public Workers(IntSupplier allowedThreads, BooleanSupplier isTerminated) {
        this.allowedThreads = allowedThreads;
        threadCount = allowedThreads.getAsInt();
        this.isTerminated = isTerminated;
    }

    public int threadCount() {
        return threadCount;
    }

    /** Whether this worker's processor is wanted elsewhere. */
    public boolean isSurplus(int worker) {
        return worker >= allowedThreads.getAsInt();
    }

    /** Any thread may ask. */
    public boolean isStopped() {
        if (Thread.currentThread() == owner) {
            Optional.ofNullable(errands.poll()).ifPresent(Runnable::run);
            if (!isStopped && isTerminated.getAsBoolean()) {
                isStopped = true;
            }
        }
        return isStopped;
    }

    /** Has the caller's thread run it, the next time that one asks whether to stop. That is too soon to be worth sleeping for. */
    public void runOnOwner(Runnable work) {
        if (Thread.currentThread() == owner) {
            work.run();
            return;
        }
        var errand = CompletableFuture.runAsync(work, errands::add);
        while (!errand.isDone()) {
            if (helpers.isShutdown()) {
                throw new Stopped();
            }
            Thread.yield();
        }
        try {
            errand.join();
        } catch (CompletionException e) {
            throw new ModelFailure(requireNonNull(e.getCause())).rethrow();
        }
    }

    /** Runs them all, and returns their results in the order of their numbers. */
    public <T> List<T> run(int taskCount, Task<T> task) {
        var results = Collections.synchronizedMap(new TreeMap<Integer, T>());
        var next = new AtomicInteger();
        IntConsumer work = worker -> {
            while (!isSurplus(worker)) {
                int index = next.getAndIncrement();
                if (index >= taskCount) {
                    return;
                }
                results.put(index, task.run(index, worker));
            }
        };
        var running = IntStream.range(1, Math.min(threadCount, taskCount))
                .mapToObj(worker -> CompletableFuture.runAsync(() -> work.accept(worker), helpers))
                .toList();
        work.accept(0);
        running.forEach(this::await);
        return List.copyOf(results.values());
    }

    private void await(CompletableFuture<?> helper) {
        helper.whenComplete((result, failure) -> errands.add(() -> {}));
        boolean wasInterrupted = false;
        while (!helper.isDone()) {
            try {
                Optional.ofNullable(errands.poll(POLL_MILLIS, TimeUnit.MILLISECONDS))
                        .ifPresent(Runnable::run);
                isStopped();
            } catch (InterruptedException e) {
                wasInterrupted = true;
                isStopped = true;
            }
        }
        if (wasInterrupted) {
            owner.interrupt();
        }
        try {
            helper.join();
        } catch (CompletionException e) {
            throw new IllegalStateException("A search thread failed.", e.getCause());
        }
    }

    @Override
    public void close() {
        isStopped = true;
        helpers.shutdown();
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "fuzzy-construction");
        thread.setDaemon(true);
        return thread;
    }
}
