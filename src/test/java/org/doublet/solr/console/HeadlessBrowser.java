package org.doublet.solr.console;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, driven as a person would: by what is on the screen. */
final class HeadlessBrowser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final String SKIPPED =
      "SKIPPED the console's browser tests: they need chromium and chromedriver on PATH";

  // Selenium warns of each DevTools version that it does not know, which these tests do not use.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  private HeadlessBrowser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Starts a browser with a laptop's screen. Without one, skips the calling tests and says so. */
  static HeadlessBrowser start() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      System.err.println(SKIPPED);
      abort(SKIPPED);
    }
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
    HeadlessBrowser browser = new HeadlessBrowser(new ChromeDriver(service, options));
    browser.useLaptop();
    return browser;
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  void useLaptop() {
    resize(1280, 800, false);
  }

  void usePhone() {
    resize(375, 740, true);
  }

  private void resize(int width, int height, boolean mobile) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", mobile));
  }

  void devTools(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand(command, parameters);
  }

  /** Loads a page afresh, even if only the part after "#" is new. */
  void open(String url) {
    driver.get("about:blank");
    driver.get(url);
    awaitQuiet();
  }

  void back() {
    driver.navigate().back();
  }

  /** Waits until no part of the page is loading and no button is at work. */
  private void awaitQuiet() {
    await(
        "the page to be quiet",
        () -> (Boolean) script("return !document.querySelector('[aria-busy]')"));
  }

  /** Waits until an element of this kind shows the text. */
  void see(String selector, String text) {
    await(
        "'" + text + "' in " + selector,
        () -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
  }

  /** Clicks the first button, link or summary whose text starts so. */
  void click(String label) {
    click("button, a, summary", label);
  }

  void click(String selector, String label) {
    await(
        "a click on '" + label + "'",
        () -> {
          String find =
              "return [...document.querySelectorAll(arguments[0])].find(e => e.checkVisibility() && !e.disabled && e.innerText.trim().startsWith(arguments[1]))";
          if (!(script(find, selector, label) instanceof WebElement target)) {
            return false;
          }
          script("arguments[0].scrollIntoView({block: 'center'})", target);
          target.click();
          return true;
        });
    awaitQuiet();
  }

  /** Sends keys to an element, which takes the focus. */
  void type(String selector, CharSequence... keys) {
    driver.findElement(By.cssSelector(selector)).sendKeys(keys);
    awaitQuiet();
  }

  /** Sends keys to whatever has the focus. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    awaitQuiet();
  }

  /** Picks an option of the drop-down list with this label. */
  void pick(String label, String option) {
    new Select(driver.findElement(By.cssSelector("select[data-key='" + label + "']")))
        .selectByVisibleText(option);
    awaitQuiet();
  }

  /** The text of each visible element of this kind. */
  List<String> texts(String selector) {
    String read =
        "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => (e.innerText ?? e.textContent).trim())";
    return ((List<?>) script(read, selector)).stream().map(String::valueOf).toList();
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** Script errors, policy violations and failed requests since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  private void await(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> what + ", on a page that says:\n" + texts("body"))
        .until(unused -> condition.getAsBoolean());
  }

  @Override
  public void close() {
    driver.quit();
  }
}
