package dev.muster.system.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.Select;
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

    /** Narrows the window to that of a phone. */
    public Browser onAPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** As the browser's own setting does, through the header Accept-Language. */
    public Browser preferring(String language) {
        driver.executeCdpCommand(
                "Emulation.setUserAgentOverride", Map.of("userAgent", "Chromium", "acceptLanguage", language));
        return this;
    }

    public Browser open(String path) {
        driver.get(site.resolve(path).toString());
        return this;
    }

    public Browser signIn(String username) {
        driver.manage().deleteAllCookies();
        return open("/sign-in.xhtml")
                .type("username", username)
                .type("password", Product.PASSWORD)
                .click("sign-in")
                .awaitElement("sign-out");
    }

    /** Types as a user does, in place of what the input holds. */
    public Browser type(String id, String keys) {
        return act(id, input -> {
            if (!"file".equals(input.getDomAttribute("type"))) {
                input.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
            }
            if (!keys.isEmpty()) {
                input.sendKeys(keys);
            }
        });
    }

    /** Sets a value at once, for inputs such as dates, whose keys depend on the browser's language. */
    public Browser fill(String id, String value) {
        return act(id, input -> driver.executeScript("arguments[0].value = arguments[1]", input, value));
    }

    public Browser choose(String id, String value) {
        return act(id, list -> new Select(list).selectByValue(value));
    }

    /** Picks the first person whom the words find. */
    public Browser pick(String id, String words) {
        type(id + "_input", words);
        return act(By.cssSelector("[id$='" + id + "_panel'] .ui-autocomplete-item"), WebElement::click);
    }

    /** Answers yes to any question that the button asks. */
    public Browser click(String id) {
        return act(id, button -> {
            driver.executeScript("window.confirm = () => true");
            button.click();
        });
    }

    public Browser follow(String linkText) {
        return act(By.partialLinkText(linkText), WebElement::click);
    }

    /** Waits until the page shows all of the texts. */
    public Browser see(String... texts) {
        try {
            until(page -> Arrays.stream(texts).allMatch(text()::contains));
        } catch (TimeoutException e) {
            throw new AssertionError("Expected " + List.of(texts) + " in: " + text(), e);
        }
        return this;
    }

    public String text() {
        return (String) driver.executeScript("return document.body?.innerText ?? ''");
    }

    private Browser awaitElement(String id) {
        return act(id, found -> {});
    }

    private Browser act(String id, Consumer<WebElement> action) {
        return act(By.cssSelector("[id='" + id + "'], [id$=':" + id + "']"), action);
    }

    private Browser act(By target, Consumer<WebElement> action) {
        until(page -> {
            if (Boolean.TRUE.equals(
                    driver.executeScript(
                            "return document.readyState !== 'complete' || document.documentElement.classList.contains('busy')"))) {
                return false;
            }
            action.accept(page.findElement(target));
            return true;
        });
        return this;
    }

    /** Waits until the condition gives something other than null or false. */
    public <T> T until(Function<WebDriver, T> condition) {
        return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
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
