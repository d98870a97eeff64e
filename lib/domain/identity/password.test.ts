import { expect, test } from "vitest";
import { passwordProblem } from "./password";

test.each([
  ["short one", "PASSWORD_TOO_SHORT"],
  ["😀😁😂🤣😃😄", "PASSWORD_TOO_SHORT"],
  ["x".repeat(257), "TOO_LONG"],
  ["888888888888", "PASSWORD_GUESSABLE"],
  ["123456789012", "PASSWORD_GUESSABLE"],
  ["P@ssw0rd123456", "PASSWORD_GUESSABLE"],
  ["Ｐａｓｓｗｏｒｄ２０２６", "PASSWORD_GUESSABLE"],
  ["1qaz2wsx3edc!@#$", "PASSWORD_GUESSABLE"],
  ["abc12abc12abc12", "PASSWORD_GUESSABLE"],
  ["Night.Clerk2026!", "PASSWORD_GUESSABLE"],
  ["plum tea at half past nine", undefined],
  ["九点半在西湖边喝一杯龙井茶", undefined],
  ["t7Kq-2mXv-9pLd", undefined],
])("%s: %s", (password, code) => {
  expect(passwordProblem(password, ["night.clerk"])?.code).toBe(code);
});
