package dev.muster.web.leave;

import dev.muster.common.leave.HolidayCalendar;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.ejb.platform.Scalars;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the calendars, beside a form for a new one or for the one that the parameter {@code code} names. */
@Named
@ViewScoped
public class HolidaysPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private LeavePolicies policies;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private List<HolidayCalendar> calendars = List.of();
    private boolean fresh = true;

    private String code = "";
    private @Nullable String country;
    private @Nullable String region;
    private String dates = "";

    public void load() {
        calendars = policies.calendars(day.getDay().getYear());
        calendars.stream()
                .filter(calendar -> calendar.code().equals(Inputs.key("code")))
                .forEach(calendar -> {
                    fresh = false;
                    code = calendar.code();
                    country = calendar.settings().country();
                    region = calendar.settings().region();
                    dates = calendar.settings().dates().stream()
                            .map(LocalDate::toString)
                            .collect(Collectors.joining("\n"));
                });
    }

    public String save() {
        var settings = new HolidaySettings(
                dates.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> Scalars.date("dates", line.strip()))
                        .toList(),
                Inputs.orNull(country),
                Inputs.orNull(region));
        HolidayCalendar saved =
                fresh ? policies.createCalendar(code.strip(), settings) : policies.saveCalendar(code, settings);
        notices.success("elements.saved", saved.code());
        return Redirects.to("/leave/holidays");
    }

    public List<HolidayCalendar> getCalendars() {
        return calendars;
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public @Nullable String getCountry() {
        return country;
    }

    public void setCountry(@Nullable String country) {
        this.country = country;
    }

    public @Nullable String getRegion() {
        return region;
    }

    public void setRegion(@Nullable String region) {
        this.region = region;
    }

    public String getDates() {
        return dates;
    }

    public void setDates(String dates) {
        this.dates = dates;
    }
}
