package org.glucoscope.fhir;

import java.util.List;
import java.util.Map;
import org.glucoscope.platform.web.OperationOutcome;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.ProblemCode;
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

    /** Of an entry whose condition or content is held at some locations. */
    static EntryOutcome matching(List<String> locations) {
        return locations.size() == 1
                ? known(locations.get(0))
                : refused(new Refusal(
                        ProblemCode.MULTIPLE_MATCHES, "Several resources have the identifier in ifNoneExist."));
    }
}
