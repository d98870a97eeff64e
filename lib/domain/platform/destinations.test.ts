import { expect, test } from "vitest";
import { readDestination } from "./destinations";

test.each([
  [" HTTPS://Robot.Example.com:443/ ", "https://robot.example.com"],
  ["@Example.com", "@example.com"],
  ["https://robot.example.com/send", null],
  ["https://user@robot.example.com", null],
  ["https://*.example.com", null],
  ["ftp://example.com", null],
  ["example.com", null],
])("the allow-list reads %s as %s", (typed, entry) => expect(readDestination(typed)).toBe(entry));
