package dev.muster.common.people;

import static dev.muster.common.people.FieldSection.BANK;
import static dev.muster.common.people.FieldSection.JOB;
import static dev.muster.common.people.FieldSection.PAY;
import static dev.muster.common.people.FieldSection.PERSON;
import static dev.muster.common.people.FieldSection.TAX;
import static dev.muster.common.people.FieldType.AMOUNT;
import static dev.muster.common.people.FieldType.CHOICE;
import static dev.muster.common.people.FieldType.CHOICES;
import static dev.muster.common.people.FieldType.DATE;
import static dev.muster.common.people.FieldType.TEXT;
import static dev.muster.common.people.FieldType.YES_NO;
import static dev.muster.common.people.Sensitivity.CONFIDENTIAL;
import static dev.muster.common.people.Sensitivity.DIRECTORY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The built-in fields of an employee. Their constraints are on {@link EmployeeDetails}. */
public enum EmployeeField implements Field {
    FIRST_NAME("firstName", TEXT, PERSON, DIRECTORY),
    LAST_NAME("lastName", TEXT, PERSON, DIRECTORY),
    EMAIL("email", TEXT, PERSON, DIRECTORY),
    PHONE("phone", TEXT, PERSON, DIRECTORY),
    BIRTH_DATE("birthDate", DATE, PERSON, CONFIDENTIAL),
    TITLE("title", TEXT, JOB, DIRECTORY),
    DEPARTMENT("department", FieldType.DEPARTMENT, JOB, DIRECTORY),
    MANAGER("manager", FieldType.EMPLOYEE, JOB, DIRECTORY),
    LOCATION("location", TEXT, JOB, DIRECTORY),
    WORKING_DAYS(
            "workingDays",
            CHOICES,
            JOB,
            Sensitivity.JOB,
            "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY".split(" ", -1)),
    HOLIDAY_CALENDAR("holidayCalendar", CHOICE, JOB, Sensitivity.JOB),
    SALARY("salary", AMOUNT, PAY, CONFIDENTIAL),
    SALARY_PER("salaryPer", CHOICE, PAY, CONFIDENTIAL, "YEAR", "MONTH", "WEEK", "HOUR"),
    PAY_GROUP("payGroup", CHOICE, PAY, CONFIDENTIAL),
    IBAN("iban", TEXT, BANK, CONFIDENTIAL),
    BIC("bic", TEXT, BANK, CONFIDENTIAL),
    SORT_CODE("sortCode", TEXT, BANK, CONFIDENTIAL),
    ROUTING_NUMBER("routingNumber", TEXT, BANK, CONFIDENTIAL),
    ACCOUNT_NUMBER("accountNumber", TEXT, BANK, CONFIDENTIAL),
    SAVINGS_ACCOUNT("savingsAccount", YES_NO, BANK, CONFIDENTIAL),
    TAX_CODE("tax.code", TEXT, TAX, CONFIDENTIAL),
    TAX_NON_CUMULATIVE("tax.nonCumulative", YES_NO, TAX, CONFIDENTIAL),
    TAX_NI_LETTER("tax.niLetter", CHOICE, TAX, CONFIDENTIAL, "A B C D E F H I J K L M N S V Z".split(" ", -1)),
    TAX_STUDENT_LOANS(
            "tax.studentLoans", CHOICES, TAX, CONFIDENTIAL, "PLAN_1", "PLAN_2", "PLAN_4", "PLAN_5", "POSTGRADUATE"),
    TAX_PENSION("tax.pension", YES_NO, TAX, CONFIDENTIAL),
    TAX_PENSION_PERCENT("tax.pensionPercent", FieldType.NUMBER, TAX, CONFIDENTIAL),
    TAX_EMPLOYER_PENSION_PERCENT("tax.employerPensionPercent", FieldType.NUMBER, TAX, CONFIDENTIAL),
    TAX_FILING_STATUS("tax.filingStatus", CHOICE, TAX, CONFIDENTIAL, "SINGLE", "MARRIED_JOINTLY", "HEAD_OF_HOUSEHOLD"),
    TAX_STEP_2("tax.step2", YES_NO, TAX, CONFIDENTIAL),
    TAX_CREDITS("tax.credits", AMOUNT, TAX, CONFIDENTIAL),
    TAX_OTHER_INCOME("tax.otherIncome", AMOUNT, TAX, CONFIDENTIAL),
    TAX_DEDUCTIONS("tax.deductions", AMOUNT, TAX, CONFIDENTIAL),
    TAX_EXTRA("tax.extra", AMOUNT, TAX, CONFIDENTIAL);

    /** The pay group of anyone who was given none. It always exists. */
    public static final String DEFAULT_PAY_GROUP = "default";

    /** As a department, asks Muster to choose one. */
    public static final String ASSIGN_AUTOMATICALLY = "*";

    private static final Map<String, EmployeeField> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(EmployeeField::key, field -> field));

    @SuppressWarnings("ImmutableEnumChecker") // The record copies its list.
    private final FieldDefinition definition;

    EmployeeField(String key, FieldType type, FieldSection section, Sensitivity sensitivity, String... choices) {
        definition = new FieldDefinition(key, null, type, section, sensitivity, List.of(choices));
    }

    public static Optional<EmployeeField> withKey(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    @Override
    public String key() {
        return definition.key();
    }

    public FieldDefinition definition() {
        return definition;
    }
}
