package org.glucoscope.formats.rows;

import java.util.stream.Stream;
import org.glucoscope.formats.table.Words;

/** What the names of columns and tables say, as patterns over their {@link Words#key keys}. */
public final class Vocabulary {
    private static final String NO_READING =
            "rate|trend|delta|change|units?|time|timestamp|ts|date|id|type|target|threshold|ketones?|fasting|mean|average|min|max|sd|flag|status|source|name|limit|color";
    private static final String METER = "scan\\w*|strip|finger\\w*|calib\\w*|meter|glucometer|smbg";
    private static final String GLUCOSE_WORDS =
            "(.*(gluco[sz]|glukos|gl[iuy][ck][ae]{1,2}mi|glicos|blutzucker|blood sugar|血糖|глюкоз).*|(.* )?(gl|glu|gluc|sgv|sg|bg|bgl|cgm(val|value)?|egv)( .*)?|.*(mg ?(per ?)?dl|\\bmmol( ?l)?))";
    private static final String NO_FOOD =
            "(?!.*\\b(insulin|bolus|delivered|estimate|ratio|u|ie|on board|active|absorption|time|timestamp|ts|date|id)\\b)";

    public static final String GLUCOSE = "(?!.*\\b(" + METER + "|" + NO_READING + ")\\b)" + GLUCOSE_WORDS;

    /** Glucose from a meter or a scan. */
    public static final String METER_GLUCOSE = "(?!.*\\b(" + NO_READING + ")\\b).*\\b(" + METER + ")\\b.*";

    /** A measurement, without saying of what. */
    public static final String VALUE =
            "values?|readings?|result|measurement|level|conc|concentration|lborres|wert|valor|valore|valeur|waarde|varde";

    public static final String CARBS = NO_FOOD
            + "(?!.*\\b(servings?|portions?|exchanges?|units?|be|ke|kcal|calories|percent|pct|factor(?! 1\\b))\\b).*\\b(carbs?|carbohydrates?|carbsize|cho|kh|kohlenhydrate|glucides|carbohidratos|carboidrati|koolhydraten|kolhydrater)\\b.*";

    /** Anything about eating. */
    public static final String EATING =
            NO_FOOD + "(.*\\b(carb\\w*|cho|meals?|mealtime|foods?|diet|dietary|prot|proteins?|nutrition)\\b.*|.*饮食.*)";

    public static final String KIND = "(record |event |data |reading |measurement |entry |row |sample )?(type|kind)";

    /** What is recorded beside glucose. */
    public static final String OTHER_MEASURE =
            ".*\\b(insulin|basal|bolus|iob|infusion|ketones?|heart|hr|pulse|steps?|gsr|eda|temp|temperature|sleep|exercise|work|acc|acceleration|bvp|ibi|weight|pressure|stressors?|illness|alerts?|alarms?|priming|refill|calories)\\b.*";

    private Vocabulary() {}

    /** Whether a name suggests readings or meals, which must not be left out in silence. */
    public static boolean suggestsData(String key) {
        return Stream.of(GLUCOSE, METER_GLUCOSE, EATING).anyMatch(pattern -> Words.matches(key, pattern));
    }
}
