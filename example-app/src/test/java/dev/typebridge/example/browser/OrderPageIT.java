package dev.typebridge.example.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.example.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OrderPageIT extends RunningService {

    private ChromeDriver browser;

    @BeforeAll
    void startBrowser() {
        browser = Chromium.start();
    }

    @AfterAll
    void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void openPage() {
        Chromium.emulate(browser, 1180, 836, "light");
        browser.get(client.url().toString());
        await(() -> !all("#orders li").isEmpty());
    }

    /** First, so that its picture, the one in the README, shows only the sample orders. */
    @Test
    @Order(1)
    void eachErrorStandsBesideItsFieldThoughALineWasRemoved() throws IOException {
        fillCustomer("Kaffeehaus Ringstraße");
        type("due", "2031-02-30");
        type("address.city", "");
        one("#add-line").click();
        one("#add-line").click();
        one("[aria-label='Remove line 2']").click();
        fillLine(0, "TEA-9", "2.5", "18.50");
        fillLine(2, "URN-1", "0", "1.199,50");

        assertThat(submit()).isEqualTo("Not placed: 6 mistakes.");
        assertThat(errorBeside("due")).isEqualTo("February 2031 has 28 days");
        assertThat(errorBeside("address.city")).isEqualTo("must not be blank");
        assertThat(errorBeside("lines[0].sku")).isEqualTo("is not in the catalogue");
        assertThat(errorBeside("lines[0].qty")).isEqualTo("must be a whole number");
        assertThat(errorBeside("lines[2].qty")).isEqualTo("must be greater than or equal to 1");
        assertThat(errorBeside("lines[2].price")).contains("1,234.5");
        assertThat(browser.switchTo().activeElement()).isEqualTo(field("due"));
        screenshot("order-form");
    }

    @Test
    void aPriceThatEnglishRefusesIsReadInGerman() {
        fillCustomer("Kaffeehaus");
        fillLine(0, "urn-1", "2", "1.199,50");
        assertThat(submit()).isEqualTo("Not placed: 1 mistake.");

        new Select(one("#language")).selectByValue("de");
        await(() -> "List: 1.249,00".equals(field("lines[0].price").getDomAttribute("placeholder")));
        assertThat(submit()).endsWith("is placed.");
        assertThat(one("#orders li").getText()).contains("Kaffeehaus", "2 × URN-1", "2.399,00");
        assertThat(all(".error, [aria-invalid]")).isEmpty();
        assertThat(field("customer").getDomProperty("value")).isEmpty();
    }

    @Test
    void anErrorAboutAllLinesIsShownInTheChosenLanguage() {
        new Select(one("#language")).selectByValue("fr");
        fillCustomer("Salon");
        one("[aria-label='Remove line 1']").click();
        submit();
        assertThat(one("fieldset[name=lines] > .error[lang=fr]").getText()).isEqualTo("doit compter de 1 à 20 lignes");
    }

    @Test
    void whatIsTypedStaysText() {
        String markup = "<b>Tea</b> & \"Co\" <img src=x> ${1+1}";
        fillCustomer(markup);
        type("address.city", markup);
        fillLine(0, markup, "1", "18.50");
        submit();
        assertThat(field("lines[0].sku").getDomProperty("value")).isEqualTo(markup);

        type("lines[0].sku", "TEA-1");
        submit();
        assertThat(one("#orders [data-show=customer]").getText()).isEqualTo(markup);
        assertThat(one("#orders [data-show=details]").getText()).contains(markup);
        assertThat(all("b, img")).isEmpty();
    }

    @Test
    void theKeyboardAloneReachesEveryLabelledFieldAndPlacesAnOrder() {
        assertThat(all("input, select, button"))
                .allSatisfy(control -> assertThat(control.getAccessibleName()).isNotBlank());
        field("customer").sendKeys("Keys\t\tHigh St\t1\tYork\tTEA-1\t2\t18.50\t\t");
        browser.switchTo().activeElement().sendKeys(Keys.ENTER);
        assertThat(browser.switchTo().activeElement()).isEqualTo(field("lines[1].sku"));
        field("lines[1].sku").sendKeys("POT-1\t1\t60", Keys.ENTER);
        assertThat(outcome()).endsWith("is placed.");
        assertThat(one("#orders li").getText()).contains("Keys", "2 × TEA-1, 1 × POT-1", "97.00");
    }

    @Test
    void aNarrowDarkScreenNeedsNoSidewaysScrollingAndNothingFromElsewhere() throws IOException {
        Chromium.emulate(browser, 320, 1500, "dark");
        submit();
        assertThat(browser.executeScript(
                        "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
        assertThat(one("body").getCssValue("background-color")).isEqualTo("rgba(19, 23, 21, 1)");
        assertThat((List<?>) browser.executeScript("return performance.getEntriesByType('resource').map(r => r.name)"))
                .isNotEmpty()
                .allMatch(url -> url.toString().startsWith(client.url().toString()));
        screenshot("order-form-narrow-dark");
    }

    private void fillCustomer(String name) {
        type("customer", name);
        type("address.street", "Opernring 4");
        type("address.postcode", "1010");
        type("address.city", "Wien");
    }

    private void fillLine(int index, String sku, String qty, String price) {
        type("lines[" + index + "].sku", sku);
        type("lines[" + index + "].qty", qty);
        type("lines[" + index + "].price", price);
    }

    private void type(String name, String text) {
        field(name).clear();
        field(name).sendKeys(text);
    }

    private String submit() {
        one("[type=submit]").click();
        return outcome();
    }

    private String outcome() {
        await(() -> !all("#outcome.good, #outcome.bad").isEmpty());
        return one("#outcome").getText();
    }

    private String errorBeside(String name) {
        WebElement message = field(name).findElement(By.xpath("following-sibling::p"));
        assertThat(field(name).getDomAttribute("aria-describedby")).isEqualTo(message.getDomAttribute("id"));
        return message.getText();
    }

    private void screenshot(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofMinutes(1), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .until(driver -> condition.getAsBoolean());
    }

    private WebElement field(String name) {
        return browser.findElement(By.name(name));
    }

    private WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }
}
