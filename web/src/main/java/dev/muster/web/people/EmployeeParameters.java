package dev.muster.web.people;

import dev.muster.common.people.EmployeeQuery;
import dev.muster.web.rest.AsOfParameters;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

public class EmployeeParameters {
    @QueryParam("q")
    private @Nullable String words;

    @QueryParam("department")
    private @Nullable String department;

    @QueryParam("payGroup")
    private @Nullable String payGroup;

    @QueryParam("manager")
    private @Nullable String manager;

    @QueryParam("leavers")
    private boolean leavers;

    EmployeeQuery query(AsOfParameters dates) {
        return new EmployeeQuery(words, department, payGroup, manager, leavers, dates.asOf());
    }
}
