package org.glucoscope.meals.response;

import java.util.regex.Pattern;
import org.glucoscope.subjects.Variables;

/** Whether a subject's variables say that they are treated with insulin. A number under "insulin" is usually a blood level, and says nothing. */
final class InsulinUse {
    private static final Pattern ABOUT_INSULIN = Pattern.compile(
            "(?i)(on|uses?|takes?)?[ _-]?insulin[ _-]?(treated|treatment|therapy|user?|pump)?|t1dm?|pump");
    private static final Pattern YES = Pattern.compile("(?i)1|y|yes|true|pump|mdi|csii|basal.*");
    private static final Pattern DIABETES_TYPE =
            Pattern.compile("(?i)(diabetes|dm)[ _-]?type|type[ _-]of[ _-]diabetes");
    private static final Pattern NAMES_INSULIN = Pattern.compile(
            "(?i)(?<!no |non.|without )insulin(?!.?(resist|naive|sensitiv))|\\b(type.?(1|i)|t1dm?|mdi|csii)\\b");

    private InsulinUse() {}

    static boolean isStated(Variables variables) {
        return variables.values().entrySet().stream().anyMatch(variable -> {
            String name = variable.getKey();
            String value = Variables.category(variable.getValue());
            return (ABOUT_INSULIN.matcher(name).matches() && YES.matcher(value).matches())
                    || NAMES_INSULIN.matcher(value).find()
                    || (DIABETES_TYPE.matcher(name).matches() && value.equals("1"));
        });
    }
}
