package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.conformance.support.Programs;
import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, worked by what a person sees: labels and the words on buttons. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final URI server;
    private final ChromeDriver driver;

    /** Both programs are named, so Selenium has nothing to look for or download. */
    Browser(URI server) {
        this.server = server;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.toolCommand("chromium").get(0))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // The server's root is minutes old, and the browser can reach nothing else.
        options.setAcceptInsecureCerts(true);
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        File chromedriver = new File(Programs.toolCommand("chromedriver").get(0));
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        width(1280);
    }

    ChromeDriver driver() {
        return driver;
    }

    Browser width(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    Browser open(String address) {
        driver.get(server.resolve(address).toString());
        return this;
    }

    /** Waits until the page shows all of the texts. */
    Browser sees(String... texts) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(
                                (String)
                                        driver.executeScript(
                                                "return document.readyState == 'complete' && !document.querySelector('.htmx-settling') ? document.body.innerText : ''"))
                        .contains(texts));
        return this;
    }

    /** The last field on show with that label. */
    WebElement field(String label) {
        return driver.findElement(By.id(shown("//label[@for][normalize-space(text()[1])='" + label + "']")
                .getDomAttribute("for")));
    }

    Browser type(String label, CharSequence... keys) {
        WebElement field = field(label);
        field.clear();
        field.sendKeys(keys);
        return this;
    }

    Browser choose(String label, String option) {
        field(label).findElement(By.xpath("option[.='" + option + "']")).click();
        return this;
    }

    /** Clicks the last button, link or choice on show with those words. */
    Browser press(String words) {
        shown("//*[self::button or self::a or self::span[parent::label]][normalize-space(text()[1])='" + words + "']")
                .click();
        return this;
    }

    /** What the browser logged as an error, such as a breach of the content security policy. Statuses are the pages' own. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*status of (401|409|422).*"))
                .toList();
    }

    private WebElement shown(String xpath) {
        return driver.findElements(By.xpath(xpath)).stream()
                .filter(WebElement::isDisplayed)
                .reduce((first, second) -> second)
                .orElseThrow(() -> new AssertionError("nothing on show is " + xpath));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
