/** The report for patients and clinicians: what it says, and its HTML and PDF forms. */
@NullMarked
package org.glucoscope.report;

import org.jspecify.annotations.NullMarked;
