package dev.muster.common.leave;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;

/** @param holidays those of the year that was asked for */
public record HolidayCalendar(String code, HolidaySettings settings, List<LocalDate> holidays)
        implements Serializable {}
