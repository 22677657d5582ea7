package org.glucoscope.formats.plain;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Roles;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.PhotoNames;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.formats.table.Words;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** The columns of a table that describe meals. */
public final class MealColumns {
    private static final String NUTRIENT = "(total |dietary |meal )?(%s)( in)?( g| grams?)?";
    private static final String FOOD =
            "(logged |meal )?(food|foods|diet|dish)( name| item| description| intake)?|dietary intake|meal (descriptions?|tag|name)|饮食";
    private static final List<ColumnRole> MACROS =
            List.of(ColumnRole.CARBS, ColumnRole.PROTEIN, ColumnRole.FAT, ColumnRole.FIBRE);
    private static final Pattern NOTHING = Pattern.compile("(?i)0(\\.0)?|false|no|none");

    private final int type;
    private final int food;
    private final int note;
    private final int treatment;

    /** Whether a treatment alone makes a row a meal. Elsewhere it may stand on every reading, or be a subject's variable. */
    private final boolean visits;

    private final int[] macros;
    private int photo;

    /** {@code title} is the key of the table's own name. */
    public MealColumns(Header header, String title, ReadOptions options) {
        Finder finder = new Finder(header, options);
        int total = finder.find(ColumnRole.CARBS, NUTRIENT.formatted("carbs?|carbohydrates?|cho"));
        int carbs = total != Row.NONE
                ? total
                : finder.find(
                        ColumnRole.CARBS,
                        Words.matches(title, Vocabulary.CARBS) ? Vocabulary.VALUE + "|amount|grams" : Vocabulary.CARBS,
                        finder::couldBeNumbers);
        macros = new int[] {
            carbs,
            finder.find(ColumnRole.PROTEIN, NUTRIENT.formatted("prot|proteins?")),
            finder.find(ColumnRole.FAT, NUTRIENT.formatted("fats?|lipids?")),
            finder.find(ColumnRole.FIBRE, NUTRIENT.formatted("fib(re|er)s?"))
        };
        boolean mealsOnly = carbs != Row.NONE && header.unitColumns().isEmpty() && !header.has(Vocabulary.GLUCOSE);
        int named = finder.find(ColumnRole.MEAL_TYPE, "meal( ?type)?");
        type = named == Row.NONE && mealsOnly
                ? finder.find(
                        ColumnRole.MEAL_TYPE,
                        "type",
                        column -> !KindColumn.namesGlucose(header, column)
                                && header.mostly(
                                        column, cell -> !Words.matches(Words.key(cell), Vocabulary.OTHER_MEASURE)))
                : named;
        food = finder.find(ColumnRole.FOOD, FOOD, column -> !header.mostly(column, Numbers::isNumber));
        photo = finder.find(ColumnRole.PHOTO, "(photo|image)( time| name| path| file)?");
        note = finder.find(ColumnRole.NOTE, "notes?|comments?|description");
        treatment = finder.find(ColumnRole.TREATMENT, "treatment|intervention|test (food|meal|product|drink)");
        visits = treatment != Row.NONE
                && !header.has(Vocabulary.GLUCOSE)
                && header.unitColumns().isEmpty()
                && (options.names(ColumnRole.TREATMENT)
                        || (header.width() <= 3
                                && header.sample().stream()
                                        .flatMap(row -> row.cells().stream())
                                        .anyMatch(DateText::isDateWithTime)));
    }

    public MealColumns withoutPhotos() {
        photo = Row.NONE;
        return this;
    }

    /** The column that most surely shows a meal, or {@link Row#NONE} if the table has no meals. */
    int any() {
        return IntStream.of(macros[0], type, food, visits ? treatment : Row.NONE)
                .filter(column -> column != Row.NONE)
                .findFirst()
                .orElse(Row.NONE);
    }

    public void addTo(Roles roles) {
        IntStream.range(0, macros.length).forEach(i -> roles.with(MACROS.get(i), macros[i]));
        roles.with(ColumnRole.MEAL_TYPE, type)
                .with(ColumnRole.FOOD, food)
                .with(ColumnRole.PHOTO, photo)
                .with(ColumnRole.NOTE, note)
                .with(ColumnRole.TREATMENT, treatment);
    }

    public void read(Row row, When when, RowSink sink) {
        boolean typed = says(row, type);
        boolean described = says(row, food);
        if (!typed
                && !described
                && !(visits && row.has(treatment))
                && Arrays.stream(macros).noneMatch(column -> row.has(column) && Numbers.parse(row.cell(column)) != 0)) {
            return;
        }
        @Nullable Double[] grams = new Double[macros.length];
        for (int i = 0; i < macros.length; i++) {
            double value = Numbers.parse(row.cell(macros[i]));
            if (value >= 0 && value <= Meal.MOST_GRAMS) {
                grams[i] = value;
            } else if (row.has(macros[i])) {
                sink.unreadable(row, macros[i], "the amount is not a number of grams");
                sink.warn(new Warning(
                        WarningCode.UNREADABLE_MEALS,
                        "Meals with an amount that is not a number of grams are left out, the first on line "
                                + row.line() + "."));
                return;
            }
        }
        String words =
                IntStream.of(food, note).filter(row::has).mapToObj(row::cell).collect(Collectors.joining("; "));
        Meal meal = new Meal(
                Instant.EPOCH,
                typed ? typeOf(row.cell(type)) : null,
                grams[0],
                grams[1],
                grams[2],
                grams[3],
                null,
                words.isEmpty() ? null : Words.printable(words, Meal.LONGEST_NOTE),
                row.has(treatment) ? Words.printable(row.cell(treatment), Meal.LONGEST_TREATMENT) : null);
        sink.meal(row, when, meal, row.has(photo) ? PhotoNames.stamp(row.cell(photo)) : Stamp.INVALID, described);
    }

    private static boolean says(Row row, int column) {
        return row.has(column) && !NOTHING.matcher(row.cell(column)).matches();
    }

    private static MealType typeOf(String cell) {
        String key = Words.key(cell).toUpperCase(Locale.ROOT).replace("SUPPER", "DINNER");
        return Arrays.stream(MealType.values())
                .filter(type -> key.startsWith(type.name()))
                .findFirst()
                .orElse(MealType.OTHER);
    }
}
