package dev.muster.common.access;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Length is the only rule: rules about kinds of character lead to passwords that are easier to guess. */
@Size(min = 12, max = 200, message = "access.passwordLength")
@Constraint(validatedBy = {})
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Password {
    String message() default "access.passwordLength";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
