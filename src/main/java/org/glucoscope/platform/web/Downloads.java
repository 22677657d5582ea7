package org.glucoscope.platform.web;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glucoscope.platform.ScratchDirectory;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.work.Turns;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Sends a large file only once it is complete, so that a failure is an error and never a short file. */
@Component
public class Downloads {
    public static final String ZIP = "application/zip";

    /** Writes a file's content. */
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private final ScratchDirectory scratch;

    /** Each holds a connection for as long as it is being written. */
    private final Turns turns = new Turns(3, 2, 4);

    Downloads(ScratchDirectory scratch) {
        this.scratch = scratch;
    }

    public ResponseEntity<Resource> zip(Tenant tenant, String name, Source source) throws IOException {
        try (Turns.Turn unused = turns.take(tenant)) {
            return send(name, source);
        }
    }

    private ResponseEntity<Resource> send(String name, Source source) throws IOException {
        Path file = Files.createTempFile(scratch.path(), "download", null);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                source.writeTo(out);
            }
            return ResponseEntity.ok()
                    .contentType(MediaType.valueOf(ZIP))
                    .contentLength(Files.size(file))
                    .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name)
                    .body(new InputStreamResource(Files.newInputStream(file)));
        } finally {
            // The open stream outlives the file's name.
            Files.delete(file);
        }
    }
}
