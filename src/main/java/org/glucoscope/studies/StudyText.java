package org.glucoscope.studies;

import java.util.List;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;

/**
 * What one kind of study has to say in its report. Who took part, the warnings and the settings are added for all kinds alike.
 *
 * @param asked The question, in a sentence.
 * @param finding The answer, with its uncertainty.
 * @param methods A paragraph that can go into a paper, and that cites the sources by author and year.
 */
public record StudyText(
        String title, String asked, String finding, Blocks results, String methods, List<Source> sources) {

    /** The finding of a cross-validated R². */
    public static String explained(String what, double r2) {
        return "On held-out subjects the model "
                + (r2 >= 0.005
                        ? "explains " + Prose.share(r2) + " of " + what
                        : "explains none of " + what + ", and so does no better than the cohort's mean")
                + " (R² " + Prose.fixed(r2, 2) + ").";
    }
}
