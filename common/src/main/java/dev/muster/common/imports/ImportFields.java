package dev.muster.common.imports;

import java.util.List;

/** What a column can hold besides an employee field. */
public final class ImportFields {
    public static final String NUMBER = "number";
    public static final String FULL_NAME = "fullName";
    public static final String HIRE_DATE = "hireDate";
    public static final String LAST_DAY = "lastDay";
    public static final String DEPARTMENT_NAME = "departmentName";
    public static final String IGNORE = "ignore";

    public static final List<String> ALL = List.of(NUMBER, FULL_NAME, HIRE_DATE, LAST_DAY, DEPARTMENT_NAME);

    private ImportFields() {}
}
