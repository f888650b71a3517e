package dev.muster.ejb.imports;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import java.time.Duration;

/** Removes the files that were uploaded and never imported, since they are full of personal data. */
@Singleton
@DependsOn("Schema")
@PermitAll
public class OldUploads {
    @Inject
    private UploadStore uploads;

    @Schedule(minute = "17", hour = "*", persistent = false)
    public void remove() {
        uploads.deleteOlderThan(Duration.ofDays(1));
    }
}
