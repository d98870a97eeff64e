import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hasMessage } from "./translate";

const CODE = `"([A-Z][A-Z0-9_]+)"`;

/** The ways in which the source raises a refusal, a field's problem or a check's result. */
const RAISED = [
  `\\b(?:forbidden|conflict|refusal|taken|problem|pass|warning|failure)\\)?\\(\\s*${CODE}`,
  `new Refusal\\(\\s*"[a-z-]+",\\s*${CODE}`,
  `\\b(?:code|message|error): ${CODE}`,
  `\\.(?:refine|regex|min|max|email)\\((?:.*, )?${CODE}\\)`,
  `\\b(?:pass|warning|failure)\\([^"]*\\? ${CODE} : ${CODE}`,
].map((pattern) => new RegExp(pattern, "g"));

test("every code that the source raises has a message", () => {
  const lib = path.join(import.meta.dirname, "..");
  const sources = readdirSync(lib, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|generated|^i18n/.test(file))
    .map((file) => readFileSync(path.join(lib, file), "utf8"));
  const codes = new Set(
    sources.flatMap((source) =>
      RAISED.flatMap((raised) => [...source.matchAll(raised)].flatMap(([, ...found]) => found)),
    ),
  );
  expect([...codes]).toEqual(
    expect.arrayContaining(["NOT_FOUND", "SAME_PERSON", "POSSIBLE_DUPLICATE", "NOTICE_NO_STEP"]),
  );
  expect(
    [...codes].filter((code) => !["refusals", "fields", "checks"].some((space) => hasMessage(`${space}.${code}`))),
  ).toEqual([]);
});
