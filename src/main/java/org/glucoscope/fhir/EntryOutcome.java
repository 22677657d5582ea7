package org.glucoscope.fhir;

import java.util.Map;
import org.glucoscope.platform.web.OperationOutcome;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** The response to one entry of a submission. */
@OmittedIfNull
record EntryOutcome(
        String status, @Nullable String location, @Nullable Map<String, Object> outcome) {
    static EntryOutcome created(String location) {
        return new EntryOutcome("201 Created", location, null);
    }

    static EntryOutcome known(@Nullable String location) {
        return new EntryOutcome(
                "200 OK",
                location,
                OperationOutcome.information(
                        new Warning(WarningCode.DUPLICATE, "This is already held, and was not stored again.")));
    }

    static EntryOutcome refused(Refusal refusal) {
        Problem problem = Problem.of(refusal);
        return new EntryOutcome(problem.status() + " " + problem.title(), null, OperationOutcome.of(problem));
    }
}
