package org.glucoscope.demo;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Downloads;
import org.glucoscope.platform.web.Tabular;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** One file in, results out, nothing stored. Start here. */
@Tag(name = "Analyses")
@RestController
@RequestMapping("/api/v1/samples")
record SampleController(Downloads downloads) {

    /** Download a simulated person's readings and meals, as a file to analyse. */
    @GetMapping(path = "/person", produces = Tabular.CSV)
    @Needs(READER)
    ResponseEntity<byte[]> getSamplePerson() {
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf(Tabular.CSV))
                .body(SampleFiles.table(SampleFiles.person(1)));
    }

    /** Download 30 simulated people in a trial of four breakfasts, as a zip to import. Every kind of study works on them. */
    @GetMapping(path = "/cohort", produces = Downloads.ZIP)
    @Needs(READER)
    ResponseEntity<Resource> getSampleCohort(Tenant tenant) throws IOException {
        return downloads.zip(tenant, "simulated-cohort.zip", SampleFiles::writeCohort);
    }
}
