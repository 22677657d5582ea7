package org.glucoscope.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import tools.jackson.databind.JsonNode;

/** Assertions that many tests share. */
public final class Checks {

    private Checks() {}

    /** Equal to nine decimals. */
    public static void assertValues(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-9));
    }

    public static void assertValue(Double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    /** The numbers of a record, in the order of its components. */
    public static void assertNumbers(Record actual, double... expected) {
        assertValues(
                Client.JSON
                        .valueToTree(actual)
                        .valueStream()
                        .filter(JsonNode::isNumber)
                        .mapToDouble(JsonNode::asDouble)
                        .toArray(),
                expected);
    }

    /** The message of a refusal with this code. */
    public static String refusal(ProblemCode code, ThrowingCallable work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, work);
        assertThat(refusal).isNotNull();
        assertThat(refusal.code()).as(refusal.detail()).isEqualTo(code);
        return refusal.detail();
    }

    /** Each of a tenant's studies has a whole report in both forms, and there are at least so many. */
    public static void assertStudiesAreReported(Client api, int fewest) {
        assertThat(api.get("studies").json().get("items"))
                .hasSizeGreaterThanOrEqualTo(fewest)
                .allSatisfy(study -> {
                    String report = "studies/" + study.get("id").asString() + "/report";
                    assertThat(api.get(report).text().replaceAll("<style>[^<]*", ""))
                            .as(study.toString())
                            .containsSubsequence(
                                    "class=\"finding\"", "<table>", "<svg", "Who was included", "Methods", " et al.")
                            .doesNotContain("NaN", "Infinity", "null", "%s", "  ", " .", " ,", " ?");
                    assertThat(Sheets.of(api.get(report + "?format=pdf").bytes()))
                            .isNotEmpty();
                });
    }
}
