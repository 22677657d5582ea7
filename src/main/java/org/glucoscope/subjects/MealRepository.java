package org.glucoscope.subjects;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A subject's meals. Each upload keeps its own rows, and a meal that several brought is read as one. */
@Repository
public class MealRepository {
    private static final RowMapper<Meal> MEAL = (row, number) -> new Meal(
            Columns.instant(row, "time"),
            row.getString("type") == null ? null : MealType.valueOf(row.getString("type")),
            row.getObject("carbs_grams", Double.class),
            row.getObject("protein_grams", Double.class),
            row.getObject("fat_grams", Double.class),
            row.getObject("fibre_grams", Double.class),
            Columns.instantOrNull(row, "photo_time"),
            row.getString("note"),
            row.getString("treatment"));

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    MealRepository(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** A meal that was sent again with its treatment, or with more than its time and carbohydrate, is one meal too. */
    public List<Meal> within(Subject subject, Period period) {
        List<Meal> meals = jdbc.sql("""
                select distinct time, type, carbs_grams, protein_grams, fat_grams, fibre_grams, photo_time, note, treatment from meal
                where tenant = ? and subject = ? and time >= ? and time < ? order by 1, 2, 3, 4, 5, 6, 7, 8, 9""")
                .params(subject.tenant().name(), subject.key())
                .param(Columns.sql(period.from()))
                .param(Columns.sql(period.to()))
                .query(MEAL)
                .list();
        Set<Meal> replaced = meals.stream()
                .flatMap(meal -> Stream.of(
                                meal.as(null),
                                meal.carbsGrams() == null
                                        ? meal
                                        : new Meal(
                                                meal.time(),
                                                null,
                                                meal.carbsGrams(),
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                null))
                        .filter(poorer -> !poorer.equals(meal)))
                .collect(Collectors.toSet());
        return meals.stream().filter(meal -> !replaced.contains(meal)).toList();
    }

    public List<Meal> ofUpload(Subject subject, long upload) {
        return jdbc.sql("select * from meal where tenant = ? and upload = ? order by time, ctid")
                .params(subject.tenant().name(), upload)
                .query(MEAL)
                .list();
    }

    public void delete(Subject subject, long upload) {
        jdbc.sql("delete from meal where tenant = ? and upload = ?")
                .params(subject.tenant().name(), upload)
                .update();
    }

    public void insert(Subject subject, long upload, List<Meal> meals) {
        batches.batchUpdate(
                """
                insert into meal (tenant, subject, upload, time, type, carbs_grams, protein_grams, fat_grams, fibre_grams, photo_time, note, treatment)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                meals.stream()
                        .map(meal -> new @Nullable Object[] {
                            subject.tenant().name(),
                            subject.key(),
                            upload,
                            Columns.sql(meal.time()),
                            meal.type() == null ? null : meal.type().name(),
                            meal.carbsGrams(),
                            meal.proteinGrams(),
                            meal.fatGrams(),
                            meal.fibreGrams(),
                            Columns.sql(meal.photoTime()),
                            meal.note(),
                            meal.treatment()
                        })
                        .toList());
    }
}
