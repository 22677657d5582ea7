package org.glucoscope.meals.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Checks;
import org.glucoscope.trace.Meal;
import org.junit.jupiter.api.Test;

class MenuTest {
    private static final Meal SHAKE = meal(66, 10.5, 0, "Control");
    private static final List<List<Meal>> COHORT = List.of(
            List.of(SHAKE, meal(73, 42, 7, "control")),
            List.of(SHAKE, meal(73, 42, 7, null), meal(73, 42, 7, null)),
            List.of(SHAKE, meal(1, 2, 3, "bar")));

    @Test
    void aDishIsNamedByItsWholeGrams() {
        assertThat(Stream.of(SHAKE, meal(73, 42, 10, null), Meal.of(Instant.EPOCH, null))
                        .map(Menu::dish))
                .containsExactly(Optional.of("66/22/10"), Optional.of("73/22/42/10"), Optional.empty());
    }

    @Test
    void aMenuHoldsWhatThreePeopleAndAFifthOfTheCohortAte() {
        assertThat(Menu.of(COHORT).dishes()).containsExactly("66/22/10");
        assertThat(COHORT.get(0).stream().map(Menu.of(COHORT)::has)).containsExactly(true, false);
        assertThat(Menu.of(Lists.concat(COHORT, Collections.nCopies(13, List.of())))
                        .dishes())
                .isEmpty();
    }

    @Test
    void loggedTreatmentsAreOneInAnyLetterCase() {
        Treatments treatments = new Treatments(COHORT, "CONTROL");
        assertThat(List.of(
                        treatments.control(),
                        treatments.of(COHORT.get(0).get(1)).orElseThrow(),
                        treatments.areDishes()))
                .containsExactly("Control", "Control", false);
    }

    @Test
    void aDishAsTheControlMakesDishesTheTreatments() {
        Treatments treatments = new Treatments(COHORT, "66/22/10");
        assertThat(COHORT.get(2).stream().map(treatments::of))
                .containsExactly(Optional.of("66/22/10"), Optional.empty());
        assertThat(treatments.areDishes()).isTrue();
    }

    @Test
    void anUnknownControlIsRefusedWithWhatThereIs() {
        assertThat(Checks.refusal(ProblemCode.UNKNOWN_VARIABLE, () -> new Treatments(COHORT, "placebo")))
                .contains("[Control, bar, control]", "[66/22/10]");
    }

    private static Meal meal(double carbs, double fat, double fibre, String treatment) {
        return new Meal(Instant.EPOCH, null, carbs, 22.0, fat, fibre, null, null, treatment);
    }
}
