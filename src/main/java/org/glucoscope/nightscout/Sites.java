package org.glucoscope.nightscout;

import org.glucoscope.platform.security.Caller;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.springframework.stereotype.Component;

/** A Nightscout site is one person's, so the key says whose. */
@Component
record Sites(SubjectRepository subjects) {
    Subject of(Caller caller) {
        if (caller.subject() == null) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "Nightscout's routes name no subject, so they need a key that is limited to one.");
        }
        return subjects.get(caller.tenant(), caller.subject());
    }
}
