package dev.muster.common.integration;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import jakarta.ejb.Remote;

/** Long work, for clients in another JVM. Refusals arrive as {@link Refusal}. */
@Remote
public interface RemoteJobs {
    Parcel<JobStarted> startImport(byte[] file, String fileName, Parcel<ImportOptions> options);

    Parcel<JobView> job(long id);

    Parcel<Page<JobView>> list(Parcel<Paging> paging);

    Parcel<JobView> cancel(long id);
}
