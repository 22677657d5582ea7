package org.glucoscope.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.glucoscope.digests.Digest;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL that the jar holds. What an earlier start unpacked is checked, and replaced unless it is whole. */
final class PostgresBinaries {
    private static final String LIST = "unpacked.txt";
    private static final int EXECUTABLE = 0x40;

    private PostgresBinaries() {}

    /** Returns the folder of the programs. No server may be running from {@code folder}. */
    static Path unpack(Path folder) throws IOException {
        Resource[] found = new PathMatchingResourcePatternResolver().getResources("classpath*:postgres-*.txz");
        if (found.length != 1) {
            throw new StartupRefusal(
                    "This build holds no single PostgreSQL for its platform.", EmbeddedDatabase.USE_EXTERNAL);
        }
        String digest = new Digest().add(found[0].getInputStream()).hex();
        Path list = folder.resolve(LIST);
        if (!Files.exists(list) || !Arrays.equals(Files.readAllBytes(list), listOf(folder, digest))) {
            FileSystemUtils.deleteRecursively(folder);
            extract(found[0], Files.createDirectories(folder));
            Files.write(list, listOf(folder, digest));
        }
        return folder.resolve("bin");
    }

    /** Every file with its size and whether it can be run, under the digest of the archive. */
    private static byte[] listOf(Path folder, String digest) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith(LIST))
                    .map(file ->
                            folder.relativize(file) + " " + file.toFile().length() + " " + Files.isExecutable(file))
                    .sorted()
                    .collect(Collectors.joining("\n", digest + "\n", "\n"))
                    .getBytes(UTF_8);
        }
    }

    private static void extract(Resource archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.getInputStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Path parent = requireNonNull(file.getParent());
                Files.createDirectories(entry.isDirectory() ? file : parent);
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(folder.resolve(entry.getLinkName()), file, StandardCopyOption.COPY_ATTRIBUTES);
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable((entry.getMode() & EXECUTABLE) != 0 || parent.endsWith("bin"));
                }
            }
        }
    }
}
