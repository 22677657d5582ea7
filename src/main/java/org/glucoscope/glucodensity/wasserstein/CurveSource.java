package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.platform.Tenant;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.StudyKind;
import org.glucoscope.results.StudyStore;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.Digest;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Gets the quantile functions that the studies of this package work on. */
@Service
class CurveSource {
    static final int VERSION = 1;
    /** A matrix of distances between this many subjects takes 32 MB. */
    static final int MOST_SUBJECTS = 2000;

    /**
     * A stored subject to apply a study to.
     *
     * @param subject Their id.
     * @param selection Which of their readings to use. Default: all.
     */
    record SubjectQuestion(String subject, @Nullable Selection selection) {}

    /** One subject's curve, in the unit of the study that it is for. */
    record Asked(String subject, double[] curve, List<Warning> warnings, Provenance provenance) {}

    private final CohortWork cohorts;
    private final CohortProfiles cohortProfiles;
    private final SubjectRepository subjects;
    private final Profiles profiles;
    private final StudyStore studies;

    CurveSource(
            CohortWork cohorts,
            CohortProfiles cohortProfiles,
            SubjectRepository subjects,
            Profiles profiles,
            StudyStore studies) {
        this.cohorts = cohorts;
        this.cohortProfiles = cohortProfiles;
        this.subjects = subjects;
        this.profiles = profiles;
        this.studies = studies;
    }

    Gathered<Profile> gather(
            Tenant tenant,
            String cohort,
            Curves.Choice choice,
            List<String> variables,
            int fewest,
            int most,
            DoubleConsumer progress) {
        return cohortProfiles.gather(
                cohorts.members(tenant, cohort),
                variables,
                choice.selection(),
                choice.smoothing(),
                fewest,
                most,
                progress);
    }

    Asked ask(Tenant tenant, StudyKind<?, ?> kind, UUID study, SubjectQuestion question) {
        Curves.Choice choice = studies.model(tenant, kind, study, Curves.Choice.class);
        Subject subject = subjects.get(tenant, Check.id("subject", Check.present("subject", question.subject())));
        double[] curve = choice.of(profiles.of(
                subject, requireNonNullElse(question.selection(), Selection.EVERYTHING), choice.smoothing()));
        return new Asked(
                subject.id(),
                curve,
                studies.trainingWarnings(study, subject),
                Provenance.of(
                        kind.path(),
                        VERSION,
                        Map.of("study", study),
                        new Digest().add(curve).hex()));
    }

    /** The digest covers the curves and the variables that were used. */
    static Provenance provenance(String method, Object request, Gathered<Profile> data, List<String> variables) {
        Digest digest = new Digest().add(CohortProfiles.digest(data));
        variables.forEach(
                name -> digest.add(CohortVariables.values(data.subjects(), name).toString()));
        return Provenance.of(method, VERSION, request, digest.hex());
    }
}
