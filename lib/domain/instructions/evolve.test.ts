import fc from "fast-check";
import { expect, test } from "vitest";
import { cashEffectOf } from "./cash-effect";
import { accepting, given, type Move } from "./decide.fixture";
import { ACTIONS, isActionOfRole } from "./lifecycle";

const BODY = { ...accepting("FAILURE_PENDING"), bankReference: "HV1" };
const ONWARD = ["submit", "check", "sign", "review", "release", "confirm", "fail", "bounce"];
const PEOPLE = { "all-steps": ["maker", "checker", "signer"], "clerk-and-approver": ["clerk", "approver"] } as const;
const MOVES = ACTIONS.flatMap((action) =>
  [
    ...(["maker", "checker", "signer", "clerk", "approver", "bank"] as const).filter((doer) =>
      isActionOfRole(action, [doer]),
    ),
    ...Object.entries(PEOPLE).flatMap(([name, roles]) => (isActionOfRole(action, roles) ? name : [])),
  ].flatMap((doer) => Array<Move>(ONWARD.includes(action) ? 10 : 1).fill([doer, action, BODY])),
);

test("in any history, money goes only on five people's steps, and cash follows the status", () => {
  const endings = new Set<string>();
  const attempts = fc.array(fc.noBias(fc.constantFrom(...MOVES)), { minLength: 20, maxLength: 120, size: "max" });
  for (const moves of fc.sample(attempts, { seed: 20260303, numRuns: 200 })) {
    let story = given("DRAFT");
    let [held, moved] = [0n, 0n];
    for (const move of moves) {
      const { event } = story.when(...move);
      if (!event) continue;
      story = story.after(move);
      const { status, progress } = story.instruction;
      const effect = cashEffectOf(event, 100n);
      held += effect?.hold ?? 0n;
      moved += effect?.entry ? effect.amount : 0n;
      expect([held, moved], status).toEqual([status === "PAYING" ? 100n : 0n, status === "EXECUTED" ? -100n : 0n]);
      if (status !== "PAYING") continue;
      const steps = [...progress.steps, progress.review!, progress.release!];
      expect(steps.map(({ step }) => step)).toEqual(["submit", "check", "sign", "review", "release"]);
      expect(new Set(steps.map(({ by }) => by.id)).size).toBe(5);
    }
    endings.add(story.instruction.status);
  }
  expect([...endings]).toEqual(
    expect.arrayContaining(["PAYING", "EXECUTED", "FAILED", "BOUNCED", "REJECTED", "CANCELLED"]),
  );
});
