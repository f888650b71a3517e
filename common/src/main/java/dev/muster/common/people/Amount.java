package dev.muster.common.people;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A sum or rate that is not negative. Four decimals allow for hourly rates. */
@PositiveOrZero(message = "general.negative")
@Digits(integer = 12, fraction = 4, message = "general.digits")
@Constraint(validatedBy = {})
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Amount {
    String message() default "general.digits";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
