package org.glucoscope;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.database.Pools;
import org.glucoscope.results.Provenance;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.glucoscope");
    private static final List<List<String>> FLOORS = List.of(
            List.of("platform", "trace", "numerics", "refusals", "warnings", "digests", "records"),
            List.of("subjects", "uploads", "cohorts", "results", "studies", "formats"),
            List.of("baseline", "glucodensity", "homeostasis", "meals", "metrics", "analysis", "quality"),
            List.of("report", "fhir", "nightscout", "demo", "archive"));

    @Test
    void noFloorImportsFromOneAboveIt() {
        for (int floor = 0; floor < FLOORS.size() - 1; floor++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAnyPackage(packages(floor, floor + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(floor + 1, FLOORS.size()))
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageIsOnAFloorAndNullMarked() {
        ArchRuleDefinition.classes()
                .that()
                .resideOutsideOfPackage("org.glucoscope")
                .should()
                .resideInAnyPackage(packages(0, FLOORS.size()))
                .check(SOURCE);
        assertThat(SOURCE.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(type -> type.getPackageName()))
                .isEmpty();
    }

    @Test
    void featuresFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.glucoscope.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void methodsAndFormatsArePlainJava() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(
                        "..method..",
                        "org.glucoscope.trace..",
                        "org.glucoscope.numerics..",
                        "org.glucoscope.formats..",
                        "org.glucoscope.refusals..",
                        "org.glucoscope.warnings..",
                        "org.glucoscope.digests..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "java.sql..",
                        "jakarta..",
                        "org.glucoscope.platform..",
                        "org.glucoscope.subjects..")
                .check(SOURCE);
    }

    @Test
    void onlyRepositoriesHoldSql() {
        ArchRuleDefinition.noClasses()
                .that()
                .areNotAnnotatedWith(Repository.class)
                .and()
                .areTopLevelClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(JdbcClient.class, JdbcTemplate.class)
                .check(SOURCE);
    }

    @Test
    void onlyThePoolsHandOutTheDriversOwnConnection() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotBelongToAnyOf(Pools.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(PGConnection.class)
                .check(SOURCE);
    }

    private static String[] packages(int from, int to) {
        return FLOORS.subList(from, to).stream()
                .flatMap(List::stream)
                .map(name -> "org.glucoscope." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void servicesAndMethodsKnowNeitherHttpNorJson() {
        ArchRuleDefinition.noClasses()
                .that()
                .areAnnotatedWith(Service.class)
                .or()
                .resideInAPackage("..method..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.http..",
                        "org.springframework.web..",
                        "jakarta.servlet..",
                        "tools.jackson..",
                        "com.fasterxml..")
                .check(SOURCE);
    }

    @Test
    void controllersLeaveComputingToOthers() {
        ArchRuleDefinition.noClasses()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Provenance.class, Stats.class, Trace.class)
                .check(SOURCE);
    }
}
