package axp.console.regress;

import axp.executive.Machine;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Runs guests, each on a fresh machine in another thread, so that whatever one does its caller gets an answer. */
public final class Runner implements AutoCloseable {
    static final String INTERRUPTED = "interrupted";

    /** How long a machine is given to start, and to stop before its thread is left behind. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final ExecutorService threads = Executors.newCachedThreadPool(Runner::daemon);
    private final Set<GuestRun> running = ConcurrentHashMap.newKeySet();
    private final Consumer<Machine> preparation;
    private final OutputBudget outputs = OutputBudget.ofHeap();
    private volatile boolean interrupted;

    /** The preparation is done to each machine before its guest starts. */
    public Runner(Consumer<Machine> preparation) {
        this.preparation = preparation;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "axp-regress");
        thread.setDaemon(true);
        return thread;
    }

    /** Any number of threads may call this at once. */
    public Ending run(Invocation invocation) {
        GuestRun run = new GuestRun(invocation, preparation, outputs);
        running.add(run);
        if (interrupted) {
            run.stop(INTERRUPTED);
        }
        Future<?> done = threads.submit(run);
        Duration time = invocation.limits().time();
        if (!endsInTime(run, done)) {
            run.stop("timed out after "
                    + BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString() + " s");
            endsWithin(GRACE, run, done);
        }
        running.remove(run);
        return run.finish();
    }

    /** Stops every guest, and any that is started later. */
    void interrupt() {
        interrupted = true;
        running.forEach(run -> run.stop(INTERRUPTED));
    }

    boolean isInterrupted() {
        return interrupted;
    }

    private static boolean endsInTime(GuestRun run, Future<?> done) {
        for (Duration left = run.timeLeft(GRACE); !left.isNegative(); left = run.timeLeft(GRACE)) {
            if (endsWithin(left, run, done)) {
                return true;
            }
        }
        return done.isDone() && endsWithin(Duration.ZERO, run, done);
    }

    private static boolean endsWithin(Duration time, GuestRun run, Future<?> done) {
        try {
            done.get(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            run.stop(TestFault.describeInternal(e.getCause()));
        } catch (InterruptedException e) {
            run.stop(INTERRUPTED);
            Thread.currentThread().interrupt();
        }
        return true;
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
