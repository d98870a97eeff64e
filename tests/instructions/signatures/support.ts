import { randomUUID } from "node:crypto";
import { isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { daysFrom } from "@/lib/domain/instructions/debts/fee-months";
import { feeInstructionOf } from "@/lib/domain/instructions/debts/fee-payment";
import { evolve } from "@/lib/domain/instructions/evolve";
import { refOf } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { addInstruction } from "@/lib/server/instructions/lifecycle/add-instructions";
import { withFunds } from "@/lib/server/instructions/lifecycle/first-event";
import { recordEvent } from "@/lib/server/instructions/lifecycle/record-event";
import { instructionFrom, rowOf, UPDATE_STATE } from "@/lib/server/instructions/lifecycle/rows";
import { findUnsignedPayments } from "@/lib/server/instructions/lifecycle/unsigned-payments";
import { write } from "@/lib/server/platform/write";
import { notifyAccounts } from "@/prisma/demo/lists";
import { stage } from "@/prisma/demo/stage";
import { type apiClient, type Json, ok } from "../../support/api";
import type { TestDatabase } from "../../support/database";

/** Its terms pay a fee on two confirmations, with no instruction. */
export const FUND = "DEMO04";

/** The fund's fees for March 2026, and what someone with the database but not every key could add to it. */
export function feeDesk(world: TestDatabase, api: ReturnType<typeof apiClient>) {
  const players = stage(world.cast);
  const pathOf = (type: string) => `/funds/${FUND}/fees/2026-03/${type}`;
  const fee = async (type: string, username = "signer") => ok(await api.get(username, pathOf(type)));
  const instruction = async (id: string) => ok(await api.get("clerk", `/instructions/${id}`));
  const fundId = async () => (await world.db.fund.findFirstOrThrow({ where: { code: FUND } })).id;

  async function accrue() {
    world.clock.set("2026-04-21T09:30:00+08:00");
    await notifyAccounts(players, FUND);
    const figures = { fundCode: FUND, netAssets: "365000000.00", units: "365000000.00" };
    const items = daysFrom("2026-02-27", "2026-03-31")
      .filter((day) => isWorkingDay(KNOWN_YEARS, "exchange", day))
      .flatMap((date) => ["A", "C"].map((shareClass) => ({ ...figures, date, shareClass })));
    for (const username of ["maker", "clerk"]) ok(await api.post(username, "/valuations", { items }));
  }

  const confirm = async (type: string, username: string) =>
    api.post(
      username,
      `${pathOf(type)}/confirm`,
      await players.signed(username, "fee.confirm", (await fee(type)).content, {}),
    );

  async function signedBy(username: string, action: string, content: unknown, body: object = {}) {
    const personId = world.cast.accounts[username]!.id;
    const key = await world.db.signingKey.findFirstOrThrow({ where: { personId, status: "active" } });
    const { signature } = await players.signed(username, action, content, body);
    return { action, digest: digestOf(content), body, keyFingerprint: key.fingerprint, signature };
  }

  async function confirmation(username: string, content: unknown): Promise<Json> {
    const { id, name, organisationKind: side } = (await players.caller(username)).actor;
    const signed = await signedBy(username, "fee.confirm", content);
    return { side, by: { id, name }, at: toIso(world.clock.now()), signed };
  }

  /** Adds an instruction of origin `rule` to tables and log alike, asking nothing of its source. */
  async function append(content: Json, source: Json, changes: object = {}) {
    const input = { ...feeInstructionOf(content, beijingDate(world.clock.now())), id: randomUUID(), ...changes };
    const item = { fundId: await fundId(), input, source, arrival: {}, origin: "rule" } as const;
    return instruction((await write(null, [item.fundId], (w) => addInstruction(w, item))).id);
  }

  /** Adds an event in the same way. */
  async function appendEvent({ id }: Json, username: string, said: Json) {
    const row = await world.db.instruction.findUniqueOrThrow({ where: { id } });
    const before = instructionFrom(row);
    const actor = refOf((await players.caller(username)).actor);
    await write(null, [row.fundId], async (w) => {
      const { fund } = (await withFunds(w, [row]))[0]!;
      const labels = { instructionId: id, version: before.version + 1, at: toIso(w.now), digest: before.digest };
      const event = { ...labels, actor, from: before.status, ...said };
      const after = evolve(before, event);
      await recordEvent(w, fund, after, event);
      w.stage(UPDATE_STATE, { ...rowOf(after, fund), content: undefined }, id);
    });
    return instruction(id);
  }

  async function alarmsOn({ id, number }: Json) {
    const row = await world.db.instruction.findUniqueOrThrow({ where: { id } });
    const faults = await findUnsignedPayments(world.db, row.fundId);
    return faults.filter(({ record }) => record === number).map(({ kind }) => kind);
  }

  return { players, fee, instruction, fundId, accrue, confirm, signedBy, confirmation, append, appendEvent, alarmsOn };
}

/** The codes of the checks that a refusal failed on. */
export const failuresIn = ({ body }: Json): string[] => (body.failures ?? []).map(({ code }: Json) => code);

/** Well formed, and nobody's. */
export const NO_SIGNATURE = "A".repeat(86);
