package org.glucoscope.uploads;

import java.util.UUID;
import org.glucoscope.subjects.Subject;

/** Announces, within its transaction, that one batch has been taken out of an upload which stays. */
public record BatchRemoval(Subject subject, long upload, UUID batch) {}
