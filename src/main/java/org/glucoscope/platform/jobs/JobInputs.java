package org.glucoscope.platform.jobs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.IncomingFiles;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The files of unfinished jobs, kept in the database so that any replica can run them, and the erasures that they must respect. */
@Repository
public class JobInputs {
    private static final int BLOCK_BYTES = 4 << 20;

    private final JdbcClient jdbc;

    JobInputs(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void insert(Tenant tenant, UUID job, int file, IncomingFiles.Part part) {
        try (InputStream in = part.bytes().getInputStream()) {
            byte[] bytes;
            int block = 0;
            do {
                bytes = in.readNBytes(BLOCK_BYTES);
                jdbc.sql("insert into job_input (tenant, job, file, block, name, bytes) values (?, ?, ?, ?, ?, ?)")
                        .params(
                                tenant.name(),
                                job,
                                file,
                                block++,
                                part.name().replace("\0", ""),
                                Gzip.compress(new ByteArrayInputStream(bytes)))
                        .update();
            } while (bytes.length == BLOCK_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A job's files, each read from the database a block at a time. */
    public List<IncomingFiles.Part> files(Tenant tenant, UUID job) {
        return jdbc.sql(
                        "select file, name, count(*) as blocks from job_input where tenant = ? and job = ? group by file, name order by file")
                .params(tenant.name(), job)
                .query((row, number) -> {
                    int file = row.getInt("file");
                    int blocks = row.getInt("blocks");
                    return new IncomingFiles.Part(row.getString("name"), () -> open(tenant, job, file, blocks));
                })
                .list();
    }

    /** Keeps what a helper made of a part, unless the job has ended. */
    public void keepPart(Tenant tenant, UUID job, int part, List<byte[]> blocks) {
        jdbc.sql(
                        "insert into job_part select tenant, id, ?, ? from job where tenant = ? and id = ? and finished is null for share on conflict do nothing")
                .param(part)
                .param(blocks.toArray(byte[][]::new))
                .params(tenant.name(), job)
                .update();
    }

    public Optional<List<byte[]>> part(Tenant tenant, UUID job, int part) {
        return jdbc.sql("select blocks from job_part where tenant = ? and job = ? and part = ?")
                .params(tenant.name(), job, part)
                .query((row, number) -> List.of((byte[][]) row.getArray(1).getArray()))
                .optional();
    }

    /** Tells a tenant's unfinished jobs that a subject was erased. */
    public void noteErasure(Tenant tenant, String subjectId) {
        jdbc.sql(
                        "insert into job_erasure select tenant, id, ? from job where tenant = ? and finished is null for share on conflict do nothing")
                .params(Digest.of(subjectId), tenant.name())
                .update();
    }

    public boolean wasErased(JobContext job, String subjectId) {
        return jdbc.sql("select exists (select from job_erasure where tenant = ? and job = ? and subject_digest = ?)")
                .params(job.tenant().name(), job.id(), Digest.of(subjectId))
                .query(Boolean.class)
                .single();
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing but an Enumeration.
    private InputStream open(Tenant tenant, UUID job, int file, int blocks) {
        return new SequenceInputStream(new Enumeration<>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < blocks;
            }

            @Override
            public InputStream nextElement() {
                return Gzip.open(
                        jdbc.sql("select bytes from job_input where tenant = ? and job = ? and file = ? and block = ?")
                                .params(tenant.name(), job, file, next++)
                                .query((row, number) -> row.getBytes(1))
                                .optional()
                                .orElseThrow(CancellationException::new));
            }
        });
    }
}
