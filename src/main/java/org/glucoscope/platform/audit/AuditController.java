package org.glucoscope.platform.audit;

import static org.glucoscope.platform.security.Role.ADMIN;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Who read, changed or erased which subject. */
@Tag(name = "Audit")
@RestController
record AuditController(AuditTrail trail) {
    /** List the tenant's audit events, newest first. */
    @GetMapping("/api/v1/audit-events")
    @Needs(ADMIN)
    Page<AuditEvent> listAuditEvents(
            Tenant tenant, @ParameterObject AuditTrail.AuditFilter filter, @ParameterObject Paging paging) {
        return trail.newestFirst(tenant, filter, paging);
    }
}
