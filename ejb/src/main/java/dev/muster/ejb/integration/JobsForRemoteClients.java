package dev.muster.ejb.integration;

import dev.muster.common.access.Roles;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.integration.RemoteJobs;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.remote.Parcel;
import dev.muster.ejb.imports.Imports;
import dev.muster.ejb.jobs.Jobs;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;

@Stateless(name = "RemoteJobs")
@RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class JobsForRemoteClients implements RemoteJobs {
    @Inject
    private Imports imports;

    @Inject
    private Jobs jobs;

    @Override
    @RolesAllowed(Roles.HR)
    public Parcel<JobStarted> startImport(byte[] file, String fileName, Parcel<ImportOptions> options) {
        return Parcel.of(imports.start(new ByteArrayInputStream(file), file.length, fileName, options.open()));
    }

    @Override
    public Parcel<JobView> job(long id) {
        return Parcel.of(jobs.get(id));
    }

    @Override
    public Parcel<Page<JobView>> list(Parcel<Paging> paging) {
        return Parcel.of(jobs.list(paging.open()));
    }

    @Override
    @RolesAllowed({Roles.HR, Roles.PAYROLL})
    public Parcel<JobView> cancel(long id) {
        return Parcel.of(jobs.cancel(id));
    }
}
