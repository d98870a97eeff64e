import { writeFile } from "node:fs/promises";
import path from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { run as verify } from "@/lib/cli/commands/verify";
import { provesConsistency } from "@/lib/domain/platform/log/proofs";
import { parseCheckpoint } from "@/lib/formats/checkpoint";
import { hashesFrom } from "@/lib/formats/evidence/logs";
import { rotateLogKey } from "@/lib/server/audit/evidence/log-key";
import { checkpointChangedLogs } from "@/lib/server/audit/evidence/sign-checkpoint";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { SEND } from "@/prisma/demo/lifecycle";
import { accepting, reach, WAY_TO, WHY } from "../../instructions/moves";
import { apiClient, type Json, ok, outcome } from "../../support/api";
import { useDatabase } from "../../support/database";
import { ALL_TIME, auditor } from "./support";

const world = useDatabase();
const api = apiClient(world);
const audit = auditor(api);
let paid: Json;
let file: Json;

beforeAll(async () => {
  paid = await reach(api, "EXECUTED", { amount: "88123.45" });
  file = await audit.ofInstruction(paid);
});

function edited(original: Json, edit: (copy: Json) => unknown) {
  const copy = structuredClone(original);
  edit(copy);
  return copy;
}

/** The path of every string, number and boolean. */
const leavesOf = (value: Json, at: string[] = []): string[][] =>
  typeof value === "object" ? Object.keys(value ?? {}).flatMap((key) => leavesOf(value[key], [...at, key])) : [at];

describe("an instruction's file", () => {
  test("tells the story in words", async () => {
    const words = await audit.words(file);
    expect(words).toContain(`Instruction ${paid.number}: CNY 88,123.45 to 示例证券股份有限公司`);
    expect(words).toMatch(/\(signer\): Signed → .* \[signed, key [0-9a-f]{16}\]/);
    expect(words).toContain("It counts as on time.");
    expect(words).toContain("Only a fund’s evidence file proves that nothing came later.");
  });

  test.each(["DRAFT", "PENDING_SIGN", "AWAITING_FUNDS", "FAILED", "BOUNCED", "CANCELLED"])(
    "taken at once, holds the step that made it %s",
    async (status) => {
      const taken = await audit.ofInstruction(await reach(api, status), "maker");
      expect(taken.events.at(-1).body.to).toBe(status);
      expect(await audit.verdict(taken)).toBe("verified");
    },
  );

  test("fails once any value in it is changed", async () => {
    const leaves = leavesOf(file);
    // Every kind of member once: positions in lists make no difference.
    const kinds = new Map(
      leaves.map((at) => [`${at[0]} ${at.at(-2)?.replace(/^\d+$/, "")} ${at.at(-1)?.replace(/^\d.*/, "")}`, at]),
    );
    const sample = [...kinds.values()].filter((at, index) => at[0] === "about" || at[0] === "seal" || index % 6 === 0);
    expect(sample.length).toBeGreaterThan(40);
    for (const at of sample) {
      const changed = edited(file, (copy) => {
        const [holder, key] = [at.slice(0, -1).reduce((value, step) => value[step], copy), at.at(-1)!];
        const old = holder[key];
        holder[key] =
          typeof old === "string"
            ? old.replace(/^./, (first) => (first === "1" ? "2" : "1")) || "1"
            : old === true
              ? false
              : old + 1;
      });
      expect(await audit.verdict(changed), at.join(".")).not.toBe("verified");
    }
  });

  test.each<[string, (copy: Json) => unknown, string]>([
    ["a changed amount", (f) => (f.events[3].body.content.amount = "1.00"), "bodyChanged"],
    ["a changed time", (f) => (f.events[3].header.at = "2026-03-03T09:31:00+08:00"), "notInLog"],
    ["a changed actor", (f) => (f.events[4].body.actor.name = "x"), "bodyChanged"],
    ["the first event dropped", (f) => f.events.shift(), "stepMissing"],
    ["a middle event dropped", (f) => f.events.splice(2, 1), "stepMissing"],
    ["the last event dropped", (f) => f.events.pop(), "lastStepMissing"],
    ["two events swapped", (f) => f.events.splice(1, 2, f.events[2], f.events[1]), "outOfOrder"],
    ["a member added", (f) => (f.summary = "paid"), "malformed"],
    ["its date changed", (f) => (f.about.madeAt = "2026-03-04T09:30:00+08:00"), "sealBroken"],
    ["a part removed", (f) => delete f.basis, "memberOrder"],
    ["its seal removed", (f) => delete f.seal, "sealBroken"],
    ["a later format", (f) => (f.about.format = "hufu-evidence/99"), "otherFormat"],
  ])("names %s", async (_, edit, kind) => {
    expect(await audit.verdict(edited(file, edit))).toBe(kind);
  });

  test("reveals neither a twin nor the fund's balance", async () => {
    const twin = await api.play(await api.draft({ amount: "88123.45" }), ...SEND.slice(0, 2), [
      "signer",
      "sign",
      accepting("POSSIBLE_DUPLICATE"),
    ]);
    const taken = await audit.ofInstruction(twin);
    expect(await audit.verdict(taken)).toBe("verified");
    for (const secret of [paid.id, paid.number, "available"]) expect(JSON.stringify(taken)).not.toContain(secret);
    expect(JSON.stringify(file)).not.toContain("balanceAfter");
  });

  test("carries its attachments", async () => {
    const scan = Buffer.from("序号,金额\n1,100.00\n");
    const { name, sha256 } = ok(await api.post("maker", "/files?filename=list.csv&kind=attachment", scan));
    const taken = await audit.ofInstruction(await api.sent({ attachments: [{ name, sha256 }] }), "clerk");
    expect(taken.files).toEqual([{ sha256, base64: scan.toString("base64") }]);
    expect(await audit.verdict(taken)).toBe("verified");
    expect(await audit.verdict(edited(taken, (f) => (f.files[0].base64 = "AAAA")))).toBe("fileChanged");
    expect(await audit.verdict(edited(taken, (f) => f.files.pop()))).toBe("fileMissing");
  });

  test("is refused to someone who may not read the notice in it", async () => {
    expect(outcome(await api.get("unlisted", `/instructions/${paid.id}/evidence`))).toBe("403 EVIDENCE_HOLDS_NOTICE");
  });
});

test("no file shows the custodian a draft, or what an instruction was before it was sent back", async () => {
  const secret = { fundCode: "DEMO02", purpose: "未定稿的用途" };
  await api.draft(secret);
  const sentBack = await api.play(
    await api.draft(secret),
    ["maker", "submit"],
    ["checker", "return", { reason: "未定稿的理由" }],
  );
  const sent = await api.play(sentBack, ["maker", "edit", { purpose: "交易佣金" }], ...SEND);
  for (const taken of [await audit.ofInstruction(sent, "clerk"), await audit.ofFund("DEMO02", "clerk")]) {
    expect(JSON.stringify(taken)).not.toContain("未定稿");
    expect(await audit.verdict(taken)).toBe("verified");
  }
  expect(JSON.stringify(await audit.ofFund("DEMO02", "maker"))).toContain("未定稿的理由");
});

test("a fund's file shows that nothing was left out or came later", async () => {
  const whole = await audit.ofFund("DEMO01", "clerk", "from=2026-03-03&to=2026-03-03");
  expect(whole.about.scope.start).toBeGreaterThan(0);
  expect(await audit.verdict(whole)).toBe("verified");
  const arrival = whole.events.findIndex(({ body }: Json) => body?.to === "RECEIVED");
  expect(await audit.verdict(edited(whole, (f) => f.events.splice(arrival, 1)))).toBe("entryMissing");
  expect(await audit.verdict(edited(whole, (f) => f.events.pop()))).toBe("tailMissing");
  expect(await audit.verdict(edited(whole, (f) => delete f.events[arrival].body))).toBe("withheld");
  expect(await audit.verdict(edited(whole, (f) => (f.events[0].header.kind = "x")))).not.toBe("verified");
  expect(await audit.verdict(edited(whole, (f) => (f.about.scope.from = "2026-01-01")))).toBe("startsLate");
  expect(outcome(await api.get("clerk", "/funds/DEMO01/evidence?from=2026-03-03&to=2026-03-01"))).toBe(
    "422 EVIDENCE_PERIOD_REVERSED",
  );
});

test("a kept checkpoint is proved against later files", async () => {
  const kept = await audit.checkpoint("DEMO03", "maker");
  const later = await api.sent({ fundCode: "DEMO03" });
  const earlier = parseCheckpoint(kept)!;
  expect(await audit.verdict(await audit.ofInstruction(later, "maker"), [kept])).toBe("verified");
  expect(await audit.verdict(await audit.ofInstruction(later, "clerk"), [kept])).toBe("keptUnproved");
  expect(await audit.verdict(await audit.ofInstruction(later, "clerk", `since=${earlier.size}`), [kept])).toBe(
    "verified",
  );
  expect(await audit.verdict(await audit.ofFund("DEMO03", "clerk", ALL_TIME), [kept])).toBe("verified");
  expect(await audit.verdict(file, [kept])).toBe("keptOtherLog");

  const latest = parseCheckpoint(await audit.checkpoint("DEMO03"))!;
  const { proof } = ok(await api.get("clerk", `/funds/DEMO03/consistency?from=${earlier.size}&to=${latest.size}`));
  expect(provesConsistency(earlier, latest, hashesFrom(proof))).toBe(true);
});

test("the job signs each log that has changed, once", async () => {
  await api.draft({ fundCode: "DEMO04" });
  await checkpointChangedLogs();
  const signed = await world.db.checkpoint.count();
  const { id } = await world.db.fund.findUniqueOrThrow({ where: { code: "DEMO04" } });
  const [latest] = ok(await api.get("clerk", "/funds/DEMO04/checkpoints")).items;
  expect(latest.size).toBe(await world.db.logEntry.count({ where: { logId: id } }));
  await checkpointChangedLogs();
  expect(await world.db.checkpoint.count()).toBe(signed);
});

test("an auditor's exports are logged, and nobody else's", async () => {
  const logged = await world.db.logEntry.findMany({ where: { kind: "audit.export" }, orderBy: { seq: "asc" } });
  expect(logged[0]?.body).toMatchObject({ what: "instruction-evidence", detail: { number: paid.number } });
  expect(new Set(logged.map(({ actorId }) => actorId))).toEqual(new Set([world.cast.accounts.auditor!.id]));
});

test("the command exits 0 or 1 with a sentence", async () => {
  const { key } = ok(await api.get(null, "/log-key"));
  const [out, errors] = [vi.spyOn(console, "log").mockReturnValue(), vi.spyOn(console, "error").mockReturnValue()];
  async function saved(name: string, text: string) {
    await writeFile(path.join(world.runtime.settings.dataDir, name), text);
    return path.join(world.runtime.settings.dataDir, name);
  }
  const kept = await saved("kept", `\ufeff${file.about.logs[0].checkpoint.replaceAll("\n", "\r\n")}`);
  const whole = await saved("whole", JSON.stringify(file));
  expect(await verify([whole, "--key", key, "--since", kept, "--lang", "zh"])).toBe(0);
  expect(out).toHaveBeenLastCalledWith(expect.stringContaining("验证通过"));
  for (const [args, said] of [
    [[await saved("cut", JSON.stringify(file).slice(0, 5000)), "--key", key], "cut short"],
    [[await saved("foreign", '{"name": "hufu"}'), "--key", key], "not a Hufu evidence file"],
    [[`${whole}.absent`, "--key", key], "cannot be read"],
    [[whole, "--key", key.slice(0, -4)], "not a verifier key"],
    [[whole, "--key", key, "--since", whole], "not a valid checkpoint"],
  ] as const) {
    expect(await verify([...args, "--lang", "en"])).toBe(1);
    expect(errors).toHaveBeenLastCalledWith(expect.stringContaining(said));
  }
  expect(await verify([whole])).toBe(2);
  vi.restoreAllMocks();
});

test("a late arrival is told as late, and stays so when redated", async () => {
  const draft = await api.play(await api.draft({ fundCode: "DEMO05" }), ...WAY_TO.PENDING_SIGN!);
  world.clock.set("2026-03-03T23:00:00+08:00");
  const late = await api.play(draft, ["signer", "sign", accepting("LATE")]);
  world.clock.set("2026-03-04T09:00:00+08:00");
  await api.play(late, ["signer", "redate", { ...WHY, ...accepting("LATE"), payDate: "2026-03-05" }]);
  expect(await audit.words(await audit.ofInstruction(late))).toMatch(/It counts as LATE[^]*\nVERIFIED/);
});

test("after a rotation old files verify by the retired key, and new ones only by the new", async () => {
  const kept = await audit.checkpoint("DEMO01");
  const before = ok(await api.get(null, "/log-key")).key;
  await rotateLogKey(world.runtime.settings.dataDir);
  const { key, retired } = ok(await api.get(null, "/log-key"));
  expect(retired).toEqual([before]);
  const fresh = await audit.ofInstruction(paid);
  expect(await audit.verdict(file, [], [before])).toBe("verified");
  expect(await audit.verdict(file, [], [key])).toBe("otherKey");
  expect(await audit.verdict(fresh, [], [before])).toBe("otherKey");
  expect(await audit.verdict(fresh, [kept], [key, before])).toBe("verified");
  expect(await checkIntegrity()).toEqual([]);
});
