package org.glucoscope.platform.backup;

import static org.glucoscope.platform.security.Role.ADMIN;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.sql.SQLException;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Downloads;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Getting data back out. */
@Tag(name = "Export and backup")
@RestController
record BackupController(Backups backups, AuditTrail audit, Downloads downloads) {
    /** Download a backup of every tenant. Only the operator's key may. */
    @GetMapping(path = "/api/v1/backup", produces = Downloads.ZIP)
    @Needs(ADMIN)
    ResponseEntity<Resource> downloadBackup(Caller caller) throws IOException {
        if (!caller.operator()) {
            throw new Refusal(ProblemCode.FORBIDDEN, "A backup holds every tenant, so it needs the operator's key.");
        }
        return downloads.zip(caller.tenant(), "glucoscope-backup.zip", out -> {
            audit.readAll();
            try {
                backups.write(out);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
