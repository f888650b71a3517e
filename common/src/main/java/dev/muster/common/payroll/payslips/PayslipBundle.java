package dev.muster.common.payroll.payslips;

import dev.muster.common.jobs.JobResult;

/**
 * The result of the job that makes all of a run's PDFs.
 *
 * @param bundle names the download, which is kept for a day
 */
public record PayslipBundle(long run, String bundle, int payslips) implements JobResult {}
