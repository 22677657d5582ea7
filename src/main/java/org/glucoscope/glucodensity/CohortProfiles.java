package org.glucoscope.glucodensity;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.springframework.stereotype.Service;

/** The profiles of a cohort's members. */
@Service
public class CohortProfiles {
    private final CohortWork cohorts;
    private final Profiles profiles;

    CohortProfiles(CohortWork cohorts, Profiles profiles) {
        this.cohorts = cohorts;
        this.profiles = profiles;
    }

    /** Those of the members who have all of some variables; at least {@code fewest} and at most {@code most}. */
    public Gathered<Profile> gather(
            List<Subject> members,
            List<String> variables,
            Selection selection,
            Smoothing smoothing,
            int fewest,
            int most,
            DoubleConsumer progress) {
        CohortVariables.requireKnown(members, variables);
        if (members.size() > most) {
            throw Refusal.tooLarge("This compares every pair of subjects, and takes at most " + most + ".");
        }
        Gathered<Profile> data = cohorts.gatherReadings(
                members,
                selection,
                progress,
                member -> CohortVariables.require(member, variables),
                selected -> profiles.of(selected, smoothing));
        if (data.included().size() < fewest) {
            throw Refusal.insufficient("This needs at least " + fewest + " subjects with complete data; there are "
                    + data.included().size() + ".");
        }
        return data;
    }

    public CohortProfile spread(Tenant tenant, String cohortId, Selection selection, Smoothing smoothing) {
        return CohortProfile.of(
                gather(
                        cohorts.members(tenant, cohortId),
                        List.of(),
                        selection.checked(),
                        smoothing,
                        1,
                        Integer.MAX_VALUE,
                        share -> {}),
                selection,
                smoothing);
    }

    public static List<Warning> warnings(Gathered<Profile> data) {
        return Lists.concat(data.warnings(), Profiles.intervalWarnings(data.values()));
    }

    public static String digest(Gathered<Profile> data) {
        return data.digest(
                profile -> new Digest().add(Vectors.concat(profile.quantiles())).hex());
    }

    /** How the profiles of a study were made, for its methods. {@code path} is that of the smoothing among its settings. */
    public static String method(StudySettings settings, String path) {
        return "A cubic smoothing spline was fitted to each subject's readings, with "
                + (settings.get(path + ".bandwidthMinutes").isEmpty()
                        ? "its bandwidth chosen by generalised cross-validation"
                        : "a bandwidth of " + settings.get(path + ".bandwidthMinutes") + " minutes")
                + ", and 100 quantiles were taken of its value (glucose) or of its first (speed) or second (acceleration) derivative (Matabuena et al. 2024). ";
    }
}
