import { expect, test } from "vitest";
import { given, keys, named, notice } from "./decide.fixture";
import { needsLapse } from "./lapse";

const [maker, checker, signer] = [named("maker", ["submit"]), named("checker", ["check"]), named("signer", ["sign"])];
const under = (...people: ReturnType<typeof named>[]) => ({ noticeInForce: notice("next", people) });

test.each([
  ["the checker is replaced", under(maker, named("unlisted", ["check"]), signer), "PENDING_CHECK", ["submit"]],
  ["the maker has left", under(named("all-steps", ["submit"]), checker, signer), "DRAFT", []],
  ["the check step is dropped", under(maker, signer), "PENDING_SIGN", ["submit"]],
  ["the maker's cap is lowered", under(named("maker", ["submit"], { caps: { CNY: "1.00" } }), signer), "DRAFT", []],
  ["no notice is in force", { noticeInForce: null }, "DRAFT", []],
  ["the checker's key is stolen", { keys: keys("checker", { status: "revoked" }) }, "PENDING_CHECK", ["submit"]],
])("when %s, a checked instruction reopens at the first step that no longer counts", (_, facts, status, steps) => {
  const checked = given("PENDING_SIGN").among(facts);
  expect(needsLapse(checked.facts)).toBe(true);
  expect(checked.when("hufu", "lapse")).toMatchObject({
    event: { action: "lapse", actor: null },
    instruction: { status, progress: { steps: steps.map((step) => ({ step })) } },
  });
});

test("nothing lapses under a new notice that gives the same powers", () => {
  expect(needsLapse(given("PENDING_SIGN").among(under(maker, checker, signer)).facts)).toBe(false);
});

test("whoever was dropped cannot take the reopened step", () => {
  const reopened = given("PENDING_SIGN")
    .among(under(maker, named("unlisted", ["check"]), signer))
    .after(["hufu", "lapse"]);
  expect(reopened.outcome("checker", "check")).toBe("forbidden NOT_AUTHORISED");
  expect(reopened.outcome("unlisted", "check")).toBe("PENDING_SIGN");
});

test("a notice that asks for fewer signers sends nothing by itself", () => {
  const half = given("PENDING_SIGN", { amount: "500000000.01" }).after(["signer", "sign"]);
  expect(half.among(under(maker, checker, signer)).when("hufu", "lapse")).toMatchObject({
    outcome: "PENDING_SIGN",
    event: { lapsed: [{ step: "sign" }] },
  });
});
