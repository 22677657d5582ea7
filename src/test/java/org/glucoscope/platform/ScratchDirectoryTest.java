package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.FileSystemUtils;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It checks POSIX permissions.")
class ScratchDirectoryTest extends ServiceTest {
    @Autowired
    ScratchDirectory scratch;

    @Test
    void aFolderThatTheSystemRemovedComesBackPrivate() throws IOException {
        String subject = subject("a", Samples.simulated(1, 1));
        Path folder = scratch.path();
        Map<String, String> file = Map.of("a.csv", Samples.csv(Samples.simulated(1, 1)));
        for (Supplier<Client.Reply> request : List.<Supplier<Client.Reply>>of(
                () -> api.get(subject + "/export"), () -> api.upload("analyses", file))) {
            FileSystemUtils.deleteRecursively(folder);
            assertThat(request.get().status()).isEqualTo(200);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                    .isEqualTo("rwx------");
        }
    }

    @Test
    void aLinkInItsPlaceIsNotFollowed(@TempDir Path elsewhere) throws IOException {
        String subject = subject("a", Samples.simulated(1, 1));
        Path folder = scratch.path();
        FileSystemUtils.deleteRecursively(folder);
        Files.createSymbolicLink(folder, elsewhere);
        try {
            api.get(subject + "/export").problem(503, "STORAGE_UNAVAILABLE");
        } finally {
            Files.delete(folder);
        }
    }
}
