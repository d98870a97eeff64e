import path from "node:path";
import { expect, test } from "vitest";
import { readSettings } from "./settings";

test("the demo and a real installation default to different folders", () => {
  expect(readSettings({ demo: false }, { PORT: "" })).toMatchObject({
    publicUrl: "http://127.0.0.1:3000",
    dataDir: path.resolve("data"),
  });
  expect(readSettings({ demo: true }, {}).dataDir).toBe(path.resolve("data-demo"));
});

test.each([
  [{ HOST: "0.0.0.0", PORT: "8080" }, "http://localhost:8080"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ PUBLIC_URL: "https://hufu.example.com/" }, "https://hufu.example.com"],
])("the public address for %o", (env, publicUrl) => {
  expect(readSettings({ demo: false }, env).publicUrl).toBe(publicUrl);
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["PUBLIC_URL", "not an address"],
  ["PUBLIC_URL", "https://example.com/hufu"],
  ["DATABASE_URL", "mysql://user:secret@localhost/hufu"],
  ["DEMO_START", "2026-03-03 09:30"],
])("%s=%s is refused by name, without being shown", (name, value) => {
  const read = () => readSettings({ demo: true }, { [name]: value });
  expect(read).toThrow(`${name} must`);
  expect(read).not.toThrow(value);
});
