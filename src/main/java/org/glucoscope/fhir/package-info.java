/** The HL7 FHIR R4 implementation guide for continuous glucose monitoring, version 1.0.0. */
@NullMarked
package org.glucoscope.fhir;

import org.jspecify.annotations.NullMarked;
