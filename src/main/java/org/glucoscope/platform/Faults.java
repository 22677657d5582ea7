package org.glucoscope.platform;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/** Tells which failures are those of the server's own means: its database, its disk and its heap. */
public final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

    /** SQLSTATE classes for lost connections, deadlocks, exhausted resources, locks waited for too long, and shutdowns. */
    private static final Set<String> TRANSIENT_STATES = Set.of("08", "40", "53", "55", "57");

    private static final Pattern FILE_WRITE = Pattern.compile(
            "(java\\.io\\.(FileOutputStream|RandomAccessFile)|sun\\.nio\\.ch\\.FileChannelImpl)\\.write\\w*");

    /** As with the JVM's own -XX:+ExitOnOutOfMemoryError. */
    private static final int OUT_OF_MEMORY_STATUS = 3;

    private Faults() {}

    /** Whether a later try may succeed. */
    public static boolean isTransient(Throwable failure) {
        return isOfDatabase(failure) || ofDisk(failure).isPresent();
    }

    public static boolean isOfDatabase(Throwable failure) {
        return chain(failure)
                .anyMatch(cause -> cause instanceof SQLTransientException
                        || cause instanceof CannotCreateTransactionException
                        || cause instanceof DataAccessResourceFailureException
                        || cause instanceof TransactionSystemException
                        || (cause instanceof SQLException sql
                                && sql.getSQLState() != null
                                && TRANSIENT_STATES.contains(sql.getSQLState().substring(0, 2))));
    }

    /**
     * The failure to open or write one of the server's files. Java gives a full disk no type of its own, and its message is in the
     * system's language, so it is known by where it was thrown.
     */
    public static Optional<Throwable> ofDisk(Throwable failure) {
        return chain(failure)
                .filter(cause -> cause instanceof FileSystemException
                        || cause instanceof FileNotFoundException
                        || (cause instanceof IOException
                                && Arrays.stream(cause.getStackTrace())
                                        .anyMatch(frame -> FILE_WRITE
                                                .matcher(frame.getClassName() + "." + frame.getMethodName())
                                                .matches())))
                .findFirst();
    }

    /** Any thread may have been stopped half way when the heap ran out, so the process ends at once, to be started again. */
    public static void exitIfOutOfMemory(Throwable failure) {
        if (isOutOfMemory(failure)) {
            try {
                LOG.error(
                        "The heap has run out, so the service exits. Start it again, with a larger -Xmx if this recurs.{}",
                        frames(failure));
            } finally {
                Runtime.getRuntime().halt(OUT_OF_MEMORY_STATUS);
            }
        }
    }

    /** It allocates nothing. */
    public static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < 20; depth++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
        }
        return false;
    }

    public static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }

    /** The causes on one line, for the log. Only the disk's own message is given, since others can quote data. */
    public static String causes(Throwable failure) {
        return chain(failure).map(Faults::name).collect(Collectors.joining(", from "))
                + ofDisk(failure).map(cause -> ": " + cause.getMessage()).orElse("");
    }

    /** The causes with their stacks, and without their messages. */
    public static String frames(Throwable failure) {
        return chain(failure)
                .map(cause -> "\n" + name(cause)
                        + Arrays.stream(cause.getStackTrace())
                                .limit(25)
                                .map(frame -> "\n\tat " + frame)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    private static String name(Throwable cause) {
        return cause.getClass().getName() + (cause instanceof SQLException sql ? " " + sql.getSQLState() : "");
    }
}
