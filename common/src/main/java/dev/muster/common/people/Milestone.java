package dev.muster.common.people;

import java.io.Serializable;
import java.time.LocalDate;

/** @param years 0 for someone's first day */
public record Milestone(String employee, String name, LocalDate day, int years) implements Serializable {}
