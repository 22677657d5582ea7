package org.glucoscope.platform.database;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.glucoscope.platform.work.Threads;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Starts the embedded database on a thread of its own, while the rest of the service is put together. Being a post-processor, it is made first. */
final class EmbeddedStart implements BeanFactoryPostProcessor, AutoCloseable {
    private final DataDirectory directory;
    private final CompletableFuture<EmbeddedDatabase> database;

    EmbeddedStart(Path path) {
        try {
            directory = new DataDirectory(path);
        } catch (IOException e) {
            throw unusable(e);
        }
        database = CompletableFuture.supplyAsync(
                this::start,
                task -> Threads.daemons("database-start").newThread(task).start());
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}

    DataDirectory directory() {
        return directory;
    }

    EmbeddedDatabase await() {
        try {
            return database.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Also when the service fails to start before anything has asked for the database. */
    @Override
    public void close() throws IOException {
        try (directory) {
            if (database.handle((started, failure) -> failure == null).join()) {
                await().close();
            }
        }
    }

    private EmbeddedDatabase start() {
        try {
            return new EmbeddedDatabase(directory);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static StartupRefusal unusable(IOException failure) {
        return new StartupRefusal(
                "The data directory cannot be used: " + failure,
                "Give this user the right and the room to write there, or set GLUCOSCOPE_DATA_DIR to another folder.");
    }
}
