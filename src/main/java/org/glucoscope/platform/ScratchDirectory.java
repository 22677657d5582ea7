package org.glucoscope.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** This process's owner-only folder for files in transit. Those of processes that were killed are removed at start. */
@Component
public class ScratchDirectory implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ScratchDirectory.class);
    private static final Pattern NAME = Pattern.compile("glucoscope-scratch-(\\d{1,18})-(\\d{1,18})-\\d+");
    /** The start time that the system reports for one process varies a little. */
    private static final long CLOCK_SLACK_SECONDS = 5;

    private final Path path;
    private final UserPrincipal owner;

    ScratchDirectory() throws IOException {
        ProcessHandle self = ProcessHandle.current();
        path = Files.createTempDirectory("glucoscope-scratch-" + self.pid() + "-" + started(self) + "-");
        owner = Files.getOwner(path);
        try (Stream<Path> siblings = Files.list(path.getParent())) {
            for (Path sibling : siblings.filter(ScratchDirectory::isAbandoned).toList()) {
                FileSystemUtils.deleteRecursively(sibling);
            }
        } catch (IOException e) {
            LOG.warn("Could not remove the scratch files of an earlier process: {}", e.toString());
        }
    }

    /** The system removes idle temporary folders, so it is made again if need be. One that somebody else made under its name is refused. */
    public Path path() {
        try {
            if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                create();
            }
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(path).equals(owner)) {
                throw new FileSystemException(path.toString(), null, "It is no longer a folder of this user.");
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void create() throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(path);
        }
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(path);
    }

    private static boolean isAbandoned(Path directory) {
        Matcher name = NAME.matcher(directory.getFileName().toString());
        return name.matches()
                && Files.isWritable(directory)
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process ->
                                Math.abs(started(process) - Long.parseLong(name.group(2))) <= CLOCK_SLACK_SECONDS)
                        .isEmpty();
    }

    private static long started(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
