package dev.muster.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test the {@link Product}, or the administrator's {@link Rest} client, as a parameter. One server is started
 * for the whole run, so each test must bring its own employee numbers and pay groups.
 */
public final class SharedProduct implements ParameterResolver {
    static Product of(ExtensionContext context) {
        return context.getRoot()
                .getStore(Namespace.create(SharedProduct.class))
                .getOrComputeIfAbsent(Product.class, type -> start(), Product.class);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Product.class || type == Rest.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Rest.class ? of(context).rest() : of(context);
    }

    private static Product start() {
        try {
            // The space is deliberate: every test then shows that such a path works.
            return Product.start(Folders.empty("shared data"), Postgres.ifChosen());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
