package dev.muster.ejb.leave;

import static java.util.Objects.requireNonNull;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.muster.common.leave.HolidayCalendar;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The holidays of every calendar, as they are defined at one moment. */
final class Holidays {
    private record CalendarYear(String code, int year) {}

    private final Map<String, HolidaySettings> calendars;
    private final Map<CalendarYear, Set<LocalDate>> known = new ConcurrentHashMap<>();

    Holidays(Map<String, HolidaySettings> calendars) {
        this.calendars = calendars;
    }

    /** @throws Refusal if the country or its region is unknown */
    static void check(HolidaySettings settings) {
        String country = settings.country();
        if (country == null
                ? settings.region() != null
                : HolidayManager.getSupportedCalendarCodes().stream().noneMatch(country::equalsIgnoreCase)
                        || country.length() != 2) {
            throw Refusal.invalid("country", "leave.country");
        }
        if (country != null && settings.region() != null) {
            Set<String> regions = new TreeSet<>(
                    managerOf(country).getCalendarHierarchy().getChildren().keySet());
            if (!regions.contains(regionOf(settings.region()))) {
                throw Refusal.invalid(
                        "region",
                        "general.choice",
                        settings.region(),
                        String.join(", ", regions).toUpperCase(Locale.ROOT));
            }
        }
    }

    List<HolidayCalendar> all(int year) {
        return calendars.entrySet().stream()
                .map(calendar -> new HolidayCalendar(
                        calendar.getKey(),
                        calendar.getValue(),
                        of(calendar.getKey(), year).stream().sorted().toList()))
                .toList();
    }

    /** Whether the person is employed on the day, works on that day of the week, and has no holiday. */
    boolean isWorkingDay(Timeline person, LocalDate day) {
        Stretch stretch = person.on(day);
        String calendar = stretch == null ? null : stretch.text(EmployeeField.HOLIDAY_CALENDAR);
        return stretch != null
                && stretch.worksOn(day)
                && (calendar == null || !of(calendar, day.getYear()).contains(day));
    }

    private Set<LocalDate> of(String code, int year) {
        return known.computeIfAbsent(new CalendarYear(code, year), key -> {
            HolidaySettings settings = requireNonNull(calendars.get(code));
            return Stream.concat(settings.dates().stream(), ofCountry(settings, year))
                    .filter(day -> day.getYear() == year)
                    .collect(Collectors.toSet());
        });
    }

    /** A holiday that falls on a weekend can be observed in the year before or after. */
    private static Stream<LocalDate> ofCountry(HolidaySettings settings, int year) {
        String[] region = settings.region() == null ? new String[0] : new String[] {regionOf(settings.region())};
        return Stream.ofNullable(settings.country())
                .map(Holidays::managerOf)
                .flatMap(manager -> IntStream.rangeClosed(year - 1, year + 1)
                        .boxed()
                        .flatMap(near -> manager.getHolidays(Year.of(near), region).stream()))
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .map(Holiday::getDate);
    }

    private static HolidayManager managerOf(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(lower(country)));
    }

    private static String regionOf(String written) {
        return lower(written.substring(written.indexOf('-') + 1));
    }

    private static String lower(String code) {
        return code.strip().toLowerCase(Locale.ROOT);
    }
}
