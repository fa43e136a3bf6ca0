// What only a real browser shows of C#.
import { homeSample, press, write } from "./support/reader.ts";
import { expect, needCSharp, test } from "./support/test.ts";

needCSharp();
test.use({ borrows: "workers" });

test.describe("for a visitor in another locale and time zone", () => {
  test.use({ borrows: "nothing", locale: "tr-TR", timezoneId: "Asia/Kolkata" });

  test("output is the same", async ({ page }) => {
    const pane = await homeSample(page, "csharp");
    await write(pane, 'Console.WriteLine($"{1234.5m:N1} {"i".ToUpper()} {DateTime.UnixEpoch.ToLocalTime()}");');
    await expect((await press(pane, "Run")).locator(".output")).toHaveText("1,234.5 I 01/01/1970 00:00:00");
  });
});

test("what a browser cannot do is said plainly", async ({ page }) => {
  const pane = await homeSample(page, "csharp");
  for (const [program, message] of Object.entries({
    "Console.ReadLine();": "has no keyboard",
    "new Thread(() => {}).Start();": "cannot start threads",
    "Task.Delay(10).Wait();": "a blocking wait",
    'File.WriteAllText("a", "b");': "cannot use files",
  })) {
    await write(pane, program);
    await expect(await press(pane, "Run")).toContainText(message);
  }
});
