package org.glucoscope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenAPI Generator makes clients of the contract, and programs use them. */
class GeneratedClientTest extends ServiceTest {
    private static final String FILE = Samples.csv(Samples.trace(5, 288, i -> i < 144 ? 100 : 200));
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

    private static final String SCRIPT = """
            import * as api from "./index";

            declare const process: { argv: string[]; stdout: { write(text: string): void } };

            async function main(): Promise<void> {
                const [basePath, key, csv] = process.argv.slice(2);
                const settings = new api.Configuration({ basePath, accessToken: key });
                await new api.SubjectsApi(settings).putSubject({ subjectId: "a", subjectRequest: { timeZone: "UTC" } });
                const report = await new api.UploadsApi(settings).upload({ subjectId: "a", file: new Blob([csv]) });
                const metrics = await new api.MetricsApi(settings).getMetrics({ subjectId: "a" });
                const found = await new api.FHIRApi(settings).searchReadings({ patient: "a", count: 2 });
                process.stdout.write([report.added, report.first?.toISOString(), metrics.glucose.mean, found.entry.length].join(" "));
            }

            void main();
            """;

    @TempDir
    Path folder;

    @Test
    void aGeneratedClientUploadsAFileAndReadsItsResults() throws Exception {
        generate("java", "library=native,useJakartaEe=true,openApiNullable=false,useSingleRequestParameter=true");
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
        Path file = Files.writeString(folder.resolve("a.csv"), FILE);
        assertThat(java("-cp", classPath, "Program", "http://127.0.0.1:" + port, api.key(), file.toString()))
                .endsWith("288 150.0 50.0");
    }

    /** It needs Node.js. */
    @Test
    @Tag("browser")
    void aTypeScriptClientDoesTooUnderTheStrictCompiler() throws Exception {
        generate("typescript-fetch", "supportsES6=true");
        Path script = Files.writeString(folder.resolve("script.ts"), SCRIPT);
        run(List.of(
                "npx",
                "--yes",
                "--package",
                "typescript@5.6.3",
                "tsc",
                "--strict",
                "--target",
                "es2020",
                "--module",
                "commonjs",
                script.toString()));
        assertThat(run(List.of(
                        "node", folder.resolve("script.js").toString(), "http://127.0.0.1:" + port, api.key(), FILE)))
                .endsWith("288 2025-03-03T00:00:00.000Z 150 2");
    }

    private void generate(String language, String options) throws IOException, InterruptedException {
        java(
                "-jar",
                "target/dependency/openapi-generator-cli.jar",
                "generate",
                "-g",
                language,
                "-i",
                "api-spec/openapi.yaml",
                "-o",
                folder.toString(),
                "--global-property",
                "apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                "-p",
                options);
    }

    private static String java(String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of(ServiceProcess.JAVA, ServiceProcess.QUICK_START), Stream.of(arguments))
                .toList());
    }

    private static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
