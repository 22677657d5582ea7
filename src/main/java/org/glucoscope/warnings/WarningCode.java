package org.glucoscope.warnings;

import java.util.EnumSet;
import java.util.Set;

/** The stable name of each kind of warning. Clients branch on these and they are stored, so none is ever renamed. */
public enum WarningCode {
    /** The device's clock was changed during the recording. */
    DEVICE_CLOCK_CHANGED,
    /** Sensors that were worn together differ enough to change the result. */
    SENSORS_DISAGREE,
    /** Values were no glucose and were left out or converted, or glucose jumps as it cannot in a body. */
    IMPLAUSIBLE_READINGS,
    /** A few readings are dated far from the rest, and lie outside the default period. */
    STRAY_DATE,
    /** The sensor gave one value for hours. */
    STUCK_SENSOR,
    /** A low at night has the shape that lying on the sensor gives. */
    POSSIBLE_COMPRESSION_LOW,
    /** Readings are left out by a stored exclusion, or by skipFirstHours. */
    READINGS_EXCLUDED,
    /** Readings of a sensor that was worn together with the chosen one are left out. */
    OTHER_SENSORS,
    /** Local days and nights follow a file's offsets, which differ from the subject's zone. */
    LOCAL_TIME_FROM_FILE,
    /** There are no readings for more than 45 minutes. It is a finding of quality, and never a warning. */
    GAP,
    /** No zone is known, so days and clock hours are in UTC. */
    DAYS_IN_UTC,
    /** Glucose was beyond the sensor's range for 1 % of the time or more. */
    CLIPPED_READINGS,
    /** The period is shorter than 14 days, or the sensor was active for under 70 % of it. */
    BELOW_CONSENSUS_MINIMUM,
    /** There are too few days for the method. */
    SHORT_TRACE,
    /** The sensors' intervals differ, on which speed and acceleration depend. */
    MIXED_INTERVALS,
    /** Clock times were read as UTC, because no zone was known. */
    TIME_ZONE_ASSUMED,
    /** The two passes of a repeated stretch of clock time were told apart by the smoothest curve. */
    REPEATED_HOUR_ESTIMATED,
    /** Rows could not be read and are left out. */
    UNREADABLE_ROWS,
    /** Meals with an amount that is no number are left out. */
    UNREADABLE_MEALS,
    /** Readings of one file share a time and differ in value. The first of each is kept. */
    CONFLICTING_READINGS,
    /** Readings differ from stored ones at the same time. The stored ones stand. */
    DIFFERS_FROM_STORED,
    /** The file does not tell scans from the sensor's own readings. */
    UNMARKED_SCANS,
    /** Several tables of readings were read as one. */
    TABLES_JOINED,
    /** Entries of an archive were not recognised. */
    FILES_IGNORED,
    /** The table has no header, and its last column was taken as glucose. */
    NO_HEADER,
    /** Nothing says that the column which was taken as glucose is that. */
    GLUCOSE_ASSUMED,
    /** Columns that look like glucose, food or kinds of row were not used. */
    COLUMNS_IGNORED,
    /** Sheets or sections that may hold glucose or food were not used. */
    TABLES_IGNORED,
    /** A column tells kinds of row apart with words that are not known. */
    MIXED_KINDS,
    /** Glucose values are too far apart to be a sensor's. They are left out, unless the client insisted. */
    NOT_A_SENSOR,
    /** The table has no dates, and days were counted at each midnight. */
    DATES_COUNTED,
    /** A column for each subject or time of day was taken as glucose. */
    WIDE_TABLE,
    /** Some items of a meal lack an amount, so its sum may be too low. */
    INCOMPLETE_MEALS,
    /** Of a large Apple Health export, only glucose and carbohydrate are kept as the original. */
    EXTRACT_KEPT,
    /** The values were read in the unit that the client gave, against the file's. */
    UNIT_OVERRIDDEN,
    /** The file states no unit, and the size of its values settled it. */
    UNIT_INFERRED,
    /** The file is not Unicode, and was read as Windows-1252. */
    ENCODING_ASSUMED,
    /** Only the sensors' own readings of an interpolated series are kept. */
    INTERPOLATION_REMOVED,
    /** The file is already stored as an earlier version read it, and today's readers differ. */
    READ_BY_EARLIER_VERSION,
    /** A FHIR resource is already held. */
    DUPLICATE,
    /** Rows have no usable subject id and are left out. */
    ROWS_WITHOUT_SUBJECT,
    /** Subjects have rows but no values. */
    SUBJECTS_WITHOUT_READINGS,
    /** Subjects have variables but no readings in the files. */
    VARIABLES_WITHOUT_READINGS,
    /** Subjects have meals but no readings. */
    MEALS_WITHOUT_READINGS,
    /** A variable holds both numbers and text. */
    MIXED_VARIABLE,
    /** Subjects who were erased while the job was unfinished are left out. */
    ERASED_MEANWHILE,
    /** Reading uploads again changed what they hold. */
    UPLOADS_CHANGED,
    /** The method was validated only in adults without diabetes. */
    OUTSIDE_VALIDATED_POPULATION,
    /** One episode cannot identify the homeostasis parameters. */
    EPISODES_REPEAT_THE_PRIOR,
    /** A homeostasis parameter rests more on the prior than on the data. */
    MOSTLY_PRIOR,
    /** Most troughs are lulls between meals, and say little about control. */
    TROUGHS_ARE_WEAK_EVIDENCE,
    /** The homeostasis model describes the trace badly. */
    MANY_FLAGGED_EPISODES,
    /** Simulated glucose falls to zero, where the model does not hold. */
    OUTSIDE_MODEL_DOMAIN,
    /** Only the latest peaks were fitted. */
    LAST_PEAKS_ONLY,
    /** No member has enough episodes for an estimate. */
    NO_ESTIMATES,
    /** Members of the cohort could not be used. */
    SUBJECTS_LEFT_OUT,
    /** The study has lost subjects to erasure. */
    SUBJECTS_ERASED,
    /** Meals lack a baseline or two hours of readings. */
    MEALS_LEFT_OUT,
    /** Test meals have another meal within two hours. */
    MEALS_OVERLAP,
    /** No subject had both a treatment and the control. */
    NOT_A_CROSSOVER,
    /** Nearly everyone had a treatment and the control in the same order. */
    ORDER_NOT_RANDOMISED,
    /** A treatment's effect differs between people by more than the trial's model allows. */
    EFFECT_VARIES,
    /** The rarer outcome occurs too seldom for stable estimates. */
    FEW_EVENTS,
    /** The terms predict some outcomes perfectly. */
    SEPARATION,
    /** The model does much worse on held-out subjects. */
    OVERFITTED,
    /** A metric is the same for every subject, and is left out of a rung. */
    CONSTANT_METRIC,
    /** The ratio model's evaluation holds only for people who eat like its cohort. */
    SAME_MENU,
    /** Meals are not known to come from the ratio model's training menu, so their intervals are wide. */
    OFF_MENU,
    /** A predicted rise knows nothing of insulin, and cannot choose a dose. */
    NO_DOSING_ADVICE,
    /** The subject is treated with insulin, which a response model does not know of. */
    INSULIN_TREATED,
    /** The stack goes without LightGBM, whose library could not be loaded. */
    LIGHTGBM_UNAVAILABLE,
    /** The energy of fibre was chosen in each fold, so the scores are not comparable. */
    TARGET_CHOSEN_IN_FOLDS,
    /** The predictions do not correlate with the truth on held-out subjects. */
    NO_SKILL,
    /** The model was trained on this subject. */
    TRAINING_SUBJECT,
    /** The subject lies beyond the training subjects. */
    OUTSIDE_TRAINING_RANGE,
    /** The sensor's interval differs from those in training. */
    OTHER_INTERVAL,
    /** The route has no such query parameter, and ignored it. */
    UNKNOWN_PARAMETER;

    private static final Set<WarningCode> CARRIED = EnumSet.of(
            DEVICE_CLOCK_CHANGED,
            IMPLAUSIBLE_READINGS,
            TIME_ZONE_ASSUMED,
            REPEATED_HOUR_ESTIMATED,
            UNREADABLE_ROWS,
            UNREADABLE_MEALS,
            CONFLICTING_READINGS,
            DIFFERS_FROM_STORED,
            UNMARKED_SCANS,
            TABLES_JOINED,
            FILES_IGNORED,
            NO_HEADER,
            GLUCOSE_ASSUMED,
            MIXED_KINDS,
            NOT_A_SENSOR,
            DATES_COUNTED,
            INCOMPLETE_MEALS,
            UNIT_OVERRIDDEN);

    /** Whether an upload's warning of this kind bears on every result that uses the upload. */
    public boolean isCarried() {
        return CARRIED.contains(this);
    }
}
