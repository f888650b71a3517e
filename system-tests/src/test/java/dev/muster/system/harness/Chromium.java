package dev.muster.system.harness;

import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test a {@link Browser} on the shared product, as a parameter, and takes a screenshot if the test fails. A
 * browser asked for in {@code @BeforeAll} serves the whole class. Without Chromium, the tests are skipped, unless CI=true.
 */
public final class Chromium implements ExecutionCondition, ParameterResolver, AfterTestExecutionCallback {
    private static final Namespace BROWSERS = Namespace.create(Chromium.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        // On CI a missing browser must fail the build, or the pages would go untested unnoticed.
        return Browser.isInstalled() || Boolean.parseBoolean(System.getenv("CI"))
                ? ConditionEvaluationResult.enabled("Chromium is installed, or required")
                : ConditionEvaluationResult.disabled("chromium and chromedriver are not both on the PATH");
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getStore(BROWSERS)
                .getOrComputeIfAbsent(
                        Browser.class,
                        type -> new Browser(SharedProduct.of(context).url()),
                        Browser.class);
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        Browser browser = context.getStore(BROWSERS).get(Browser.class, Browser.class);
        if (browser != null && context.getExecutionException().isPresent()) {
            browser.screenshot("failed-" + context.getRequiredTestMethod().getName());
        }
    }
}
