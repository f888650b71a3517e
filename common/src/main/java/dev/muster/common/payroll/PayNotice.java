package dev.muster.common.payroll;

import dev.muster.common.text.Sentence;
import java.io.Serializable;

/** Something about one person that whoever reviews a run must know. */
public record PayNotice(String employee, String name, boolean blocking, Sentence message) implements Serializable {}
