package dev.muster.ejb.platform;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Checks the Bean Validation constraints of a DTO. Each constraint's message is the code of a {@link Problem}. */
public final class Constraints {
    private static final ValidatorFactory FACTORY = buildFactory();

    private Constraints() {}

    public static void require(Object dto) {
        Refusal.unlessEmpty(problemsOf(dto));
    }

    public static List<Problem> problemsOf(Object dto, Class<?>... groups) {
        return FACTORY.getValidator().validate(dto, groups).stream()
                .map(Constraints::problem)
                .sorted(Comparator.comparing(problem -> problem.field() + problem.code()))
                .toList();
    }

    private static Problem problem(ConstraintViolation<Object> violation) {
        Object limit = violation.getConstraintDescriptor().getAttributes().getOrDefault("max", "");
        return Problem.of(violation.getMessageTemplate(), limit)
                .in(violation.getPropertyPath().toString());
    }

    private static ValidatorFactory buildFactory() {
        try (InputStream mapping = Objects.requireNonNull(Constraints.class.getResourceAsStream("constraints.xml"))) {
            return Validation.byDefaultProvider()
                    .configure()
                    .addMapping(new ByteArrayInputStream(mapping.readAllBytes()))
                    .messageInterpolator(new CodesOnly())
                    .buildValidatorFactory();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Problems are put into words later, in the language of whoever reads them. */
    private static final class CodesOnly implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            return template;
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            return template;
        }
    }
}
