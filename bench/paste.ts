import type { Page } from "playwright-core";

/** Selects all in the focused editor, and pastes. Playwright's insertText takes Chromium seconds for a page of code. */
export async function pasteOver(page: Page, text: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => {
    const event = new ClipboardEvent("paste", { bubbles: true, cancelable: true });
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    // Firefox ignores the data that the constructor is given.
    document.activeElement?.dispatchEvent(Object.defineProperty(event, "clipboardData", { value: clipboardData }));
  }, text);
}
