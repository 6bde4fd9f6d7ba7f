import { createRuntime } from "moonhook";
import { expect, test } from "vitest";
import { survey } from "../../runtime/node/definitions/survey.js";
import { referencePages } from "../../scripts/api-reference.js";

test("the API reference is current (`npm run docs` writes it again)", async () => {
  const pages = referencePages(survey(createRuntime({ onError: "throw", onWarning() {} })));
  expect(pages["components.md"]).toContain("- `:SetMaxHealth(amount: number)` Refills.");
  for (const [file, text] of Object.entries(pages))
    await expect.soft(text).toMatchFileSnapshot(`../../docs/api/${file}`);
});
