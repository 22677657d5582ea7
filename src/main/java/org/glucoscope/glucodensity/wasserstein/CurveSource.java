package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.warnings.Warning;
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

    private final CohortProfiles cohortProfiles;
    private final SubjectRepository subjects;
    private final Profiles profiles;
    private final Traces traces;
    private final Studies studies;

    CurveSource(
            CohortProfiles cohortProfiles,
            SubjectRepository subjects,
            Traces traces,
            Profiles profiles,
            Studies studies) {

        this.cohortProfiles = cohortProfiles;
        this.subjects = subjects;
        this.profiles = profiles;
        this.traces = traces;
        this.studies = studies;
    }

    Gathered<Profile> gather(
            List<Subject> members,
            Curves.Choice choice,
            List<String> variables,
            int fewest,
            int most,
            DoubleConsumer progress) {
        return cohortProfiles.gather(
                members, variables, choice.selection(), choice.smoothing(), fewest, most, progress);
    }

    Asked ask(Tenant tenant, String method, Trained<?, ?, ?> study, Curves.Choice choice, SubjectQuestion question) {
        Subject subject = subjects.get(tenant, Check.id("subject", Check.present("subject", question.subject())));
        SelectedTrace selected = traces.select(subject, requireNonNullElse(question.selection(), Selection.EVERYTHING));
        double[] curve = choice.of(profiles.of(selected, choice.smoothing()));
        return new Asked(
                subject.id(),
                curve,
                selected.warningsAnd(studies.warnings(study, subject)),
                study.provenance(
                        method,
                        VERSION,
                        Map.of(
                                "study",
                                study.head().id(),
                                "selection",
                                requireNonNullElse(question.selection(), Selection.EVERYTHING)),
                        new Digest().add(curve).hex()));
    }

    /** It covers the curves and the variables that were used. */
    static String digest(Gathered<Profile> data, List<String> variables) {
        Digest digest = new Digest().add(CohortProfiles.digest(data));
        variables.forEach(
                name -> digest.add(CohortVariables.values(data.subjects(), name).toString()));
        return digest.hex();
    }
}
