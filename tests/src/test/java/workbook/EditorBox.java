package workbook;

import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** One exercise or script in the open page, as a reader handles it. */
record EditorBox(Browser browser, String key) {
    private String selector() {
        return ".live[data-key='" + key + "']";
    }

    /** Waits for it. */
    WebElement find(String part) {
        return browser.find(selector() + " " + part);
    }

    void click(String part) {
        browser.click(selector() + " " + part);
    }

    EditorBox press(String button) {
        browser.driver.executeScript(
                "document.querySelector(arguments[0]).closest('details')?.setAttribute('open', '')", selector());
        click("[name=" + button + "]");
        return this;
    }

    EditorBox edit() {
        press("edit").find(".CodeMirror-focused");
        return this;
    }

    EditorBox type(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
        return this;
    }

    EditorBox control(CharSequence key) {
        new Actions(browser.driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
        return this;
    }

    /** In place of all that is there. */
    EditorBox paste(String text) {
        control("a");
        browser.driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
                """, text);
        return this;
    }

    String text() {
        return (String) browser.driver.executeScript("return arguments[0].CodeMirror.getValue()", find(".CodeMirror"));
    }

    /** Waits until the job has ended, and gives the line that says how. */
    String outcome() {
        find("[name=stop][hidden]");
        return find("> .status").getText();
    }

    /** Waits until the part holds this text. */
    void await(String part, String text) {
        browser.driver.executeAsyncScript("""
                const [{selector, text}, done] = arguments;
                (function look() {
                  if (document.querySelector(selector)?.textContent.includes(text)) done();
                  else setTimeout(look, 20);
                })();""", Map.of("selector", selector() + " " + part, "text", text));
    }
}
