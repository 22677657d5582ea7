package org.glucoscope.nightscout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Meal;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Batches;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps each treatment with carbohydrate as a meal in a batch of its own, so that its sender can change or delete it. */
@Service
class Treatments {
    private final SubjectRepository subjects;
    private final TreatmentRepository treatments;
    private final Batches batches;

    Treatments(SubjectRepository subjects, TreatmentRepository treatments, Batches batches) {
        this.subjects = subjects;
        this.treatments = treatments;
        this.batches = batches;
    }

    /** Each takes the place of the one with its id. */
    @Transactional
    public void save(Subject found, List<Treatment> sent) {
        Subject subject = subjects.lock(found);
        for (Treatment treatment : sent) {
            Optional<TreatmentRepository.Held> held = treatments.find(subject, treatment.id());
            if (held.filter(earlier -> earlier.sent().equals(StoredJson.write(treatment.sent())))
                    .isEmpty()) {
                held.ifPresent(earlier -> batches.delete(subject, earlier.batch()));
                add(subject, treatment);
            }
        }
    }

    /** Whether there was one. */
    @Transactional
    public boolean delete(Subject found, String id) {
        Subject subject = subjects.lock(found);
        Optional<TreatmentRepository.Held> held = treatments.find(subject, id);
        held.ifPresent(treatment -> batches.delete(subject, treatment.batch()));
        return held.isPresent();
    }

    private void add(Subject subject, Treatment treatment) {
        Meal meal = treatment.meal();
        if (meal != null) {
            BatchBuilder batch = new BatchBuilder(Format.NIGHTSCOUT_BATCH);
            batch.meal("A treatment", meal);
            treatments.insert(
                    subject,
                    requireNonNull(batches.storeLocked(subject, batch.build(), treatment.sent())
                            .report()
                            .id()),
                    treatment,
                    meal.time());
        }
    }
}
