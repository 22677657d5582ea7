package org.glucoscope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenAPI Generator makes a Java client of the contract, and a program uses it. */
class GeneratedClientTest extends ServiceTest {
    private static final String PROGRAM = """
            import org.openapitools.client.*;
            import org.openapitools.client.api.*;
            import org.openapitools.client.model.*;

            public class Program {
                public static void main(String[] args) throws Exception {
                    ApiClient client = new ApiClient();
                    client.updateBaseUri(args[0]);
                    client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + args[1]));
                    new SubjectsApi(client).putSubject("a", new SubjectRequest().timeZone("UTC"));
                    UploadReport report = new UploadsApi(client).upload(
                            UploadsApi.APIUploadRequest.newBuilder().subjectId("a")._file(new java.io.File(args[2])).build());
                    MetricsResult metrics = new MetricsApi(client).getMetrics(MetricsApi.APIGetMetricsRequest.newBuilder().subjectId("a").build());
                    System.out.print(report.getAdded() + " " + metrics.getGlucose().getMean() + " " + metrics.getRanges().getInRange());
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aGeneratedClientUploadsAFileAndReadsItsResults() throws Exception {
        java(
                "-jar",
                "target/dependency/openapi-generator-cli.jar",
                "generate",
                "-g",
                "java",
                "-i",
                "api-spec/openapi.yaml",
                "-o",
                folder.toString(),
                "--global-property",
                "apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                "-p",
                "library=native,useJakartaEe=true,openApiNullable=false,useSingleRequestParameter=true");
        Files.writeString(folder.resolve("Program.java"), PROGRAM);
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    Stream.concat(
                                                    Stream.of(
                                                            "-proc:none",
                                                            "-nowarn",
                                                            "-cp",
                                                            classPath,
                                                            "-d",
                                                            folder.toString()),
                                                    files.map(Path::toString).filter(name -> name.endsWith(".java")))
                                            .toArray(String[]::new)))
                    .isZero();
        }
        Path file = Files.writeString(
                folder.resolve("a.csv"), Samples.csv(Samples.trace(5, 288, i -> i < 144 ? 100 : 200)));
        assertThat(java("-cp", classPath, "Program", "http://127.0.0.1:" + port, api.key(), file.toString()))
                .endsWith("288 150.0 50.0");
    }

    private static String java(String... arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(ServiceProcess.JAVA, ServiceProcess.QUICK_START), Stream.of(arguments))
                                .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
