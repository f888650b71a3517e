package dev.muster.system.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The system's Chromium, headless, with an empty profile and no address but the loopback. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    private final ChromeDriver driver;
    private final URI site;

    public Browser(URI site) {
        this.site = site;
        var options = new ChromeOptions()
                .setBinary(chromium().orElseThrow(() -> new IllegalStateException("chromium is not on the PATH")))
                .addArguments(
                        "--headless=new",
                        "--window-size=1360,900",
                        "--lang=en",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + Product.HOST);
        // Chromium's sandbox does not start as root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromeDriver().orElseThrow())
                .build();
        driver = new ChromeDriver(service, options);
    }

    static boolean isInstalled() {
        return chromium().isPresent() && chromeDriver().isPresent();
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(String path) {
        driver.get(site.resolve(path).toString());
    }

    /** Waits until the condition gives something other than null or false. */
    public <T> T until(Function<WebDriver, T> condition) {
        return new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .until(condition);
    }

    /** Writes {@code target/screenshots/NAME.png}. */
    public Path screenshot(String name) {
        try {
            return Files.write(
                    Files.createDirectories(SCREENSHOTS).resolve(name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> chromium() {
        return onPath("chromium").or(() -> onPath("chromium-browser"));
    }

    private static Optional<File> chromeDriver() {
        return onPath("chromedriver");
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
