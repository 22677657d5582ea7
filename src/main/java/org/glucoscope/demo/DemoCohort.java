package org.glucoscope.demo;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.Tables;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Variables;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.uploads.UploadService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Under the demo profile, loads a simulated cohort into the operator's tenant before the service reports ready. */
@Component
@Profile("demo")
class DemoCohort implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(DemoCohort.class);
    private static final String COHORT = "demo";
    private static final int SUBJECTS = 48;

    private final SubjectRepository subjects;
    private final CohortRepository cohorts;
    private final UploadService uploads;

    DemoCohort(SubjectRepository subjects, CohortRepository cohorts, UploadService uploads) {
        this.subjects = subjects;
        this.cohorts = cohorts;
        this.uploads = uploads;
    }

    /** Whatever already has one of the demo's ids is left alone. */
    @Override
    @Transactional
    public void run(ApplicationArguments arguments) {
        if (cohorts.find(Tenant.DEFAULT, COHORT).isPresent()) {
            return;
        }
        Cohort cohort = cohorts.save(
                Tenant.DEFAULT, COHORT, "Simulated people. None of their readings, meals or outcomes is real.");
        for (int number = 1; number <= SUBJECTS; number++) {
            SimulatedPerson person = SampleFiles.person(number);
            subjects.create(Tenant.DEFAULT, String.format(Locale.ROOT, "demo-%03d", number), ZoneId.of("UTC"))
                    .ifPresent(subject -> {
                        cohorts.add(cohort, subjects.update(subject, null, Variables.of(person.variables())));
                        store(subject, person);
                    });
        }
        LOG.info("Loaded the simulated cohort '{}', with subjects demo-001 to demo-0{}.", COHORT, SUBJECTS);
    }

    /** The readings and meals go in as a file, as a user's would. */
    private void store(Subject subject, SimulatedPerson person) {
        Content file = Content.of(
                SampleFiles.table(person, Map.of("dexcom", person.sensor(5, 4), "libre", person.sensor(15, 5))));
        uploads.store(
                subject,
                PreparedUpload.of(
                        ParsedFile.readOne(
                                List.of(new Document("", file, Tables.of(file::open))),
                                ReadOptions.NONE,
                                subject.zones(),
                                Long.MAX_VALUE),
                        file,
                        subject.zone()));
    }
}
