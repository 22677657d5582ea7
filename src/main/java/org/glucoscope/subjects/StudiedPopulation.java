package org.glucoscope.subjects;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** The baseline and the homeostasis model were studied only in adults without diabetes. */
public final class StudiedPopulation {
    private static final double DIABETES_HBA1C_PERCENT = 6.5;
    /** The mean at which the glucose management indicator reaches 6.5 %. */
    private static final double DIABETES_MEAN_MG_DL = 133.4;

    private static final double ADULT_AGE = 18;

    private StudiedPopulation() {}

    /** {@code method} begins the sentence. */
    public static List<Warning> warnings(SelectedTrace selected, String method) {
        List<String> signs = new ArrayList<>();
        if (selected.variables().hba1cPercent() >= DIABETES_HBA1C_PERCENT) {
            signs.add("HbA1c is 6.5 % or more");
        }
        if (Stats.mean(selected.trace().values()) >= DIABETES_MEAN_MG_DL) {
            signs.add("mean glucose is higher than is usual for them");
        }
        if (selected.variables().number("age") < ADULT_AGE) {
            signs.add("the subject is under 18");
        }
        return signs.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        WarningCode.OUTSIDE_VALIDATED_POPULATION,
                        method + " was validated only in adults without diabetes, and here "
                                + String.join(" and ", signs) + "."));
    }
}
