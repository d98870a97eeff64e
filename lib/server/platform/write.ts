import type { Actor } from "@/lib/domain/platform/actor";
import type { Caller } from "./caller";
import { executeSql, inTransaction } from "./database/direct-sql";
import { queryJson, sqlArray } from "./database/query-json";
import type { LogEvent, LogKind } from "./log/log-event";
import { type Command, type Opening, runWrite, type Write } from "./run-write";
import { runtime } from "./runtime";
import { hasRightOfWay } from "./give-way";
import { type Waiting, WriteQueue } from "./write-queue";

export type { Write };

interface Queued extends Command, Waiting {
  isBrief: boolean;
  hasLostKeyRace?: boolean;
  resolve(result: unknown): void;
  refuse(error: unknown): void;
}

const BEGIN = `
  SELECT json_agg(begin_write($1::text::uuid[], k."callerId", k."path", k."key")::json ORDER BY k."n")::text AS json
  FROM json_to_recordset($2::text::json) k("n" int, "callerId" uuid, "path" text, "key" text)`;

const LIMITS = { maxWait: 10_000, timeout: 60_000 };

/** Two requests with one key or id but no lock in common meet only at its row. The loser then finds the winner. */
const losesKeyRace = (error: unknown): boolean =>
  error instanceof Error && /\b(IdempotencyRecord|Instruction)_pkey\b/.test(error.message);

type Outcome = PromiseSettledResult<unknown>;

/** Fills `outcomes` as it goes. None of them holds until it has returned, which is after the commit. */
function transact(turn: Queued[], outcomes: Outcome[]): Promise<void> {
  return inTransaction(runtime().db, LIMITS, async (tx) => {
    const keys = turn.map(({ actor, idempotency }, n) => ({
      n,
      callerId: actor?.id,
      path: idempotency?.path,
      key: idempotency?.key,
    }));
    const openings = await queryJson<Opening[]>(tx, BEGIN, sqlArray(turn[0]?.logIds ?? []), JSON.stringify(keys));
    let heads = openings[0]?.heads ?? [];
    for (const [index, opening] of openings.entries()) {
      // The first needs none: if it fails, there is nothing to keep.
      if (index > 0) await executeSql(tx, "SAVEPOINT next_write");
      const moving = heads.map((head) => ({ ...head }));
      try {
        outcomes.push({
          status: "fulfilled",
          value: await runWrite(tx, turn[index] as Queued, { ...opening, heads: moving }),
        });
        heads = moving;
      } catch (reason) {
        outcomes.push({ status: "rejected", reason });
        if (index === 0) throw reason;
        await executeSql(tx, "ROLLBACK TO SAVEPOINT next_write");
      }
    }
  });
}

/** One transaction for writes that waited for the same logs. Gives back those that must have another turn. */
async function takeTurn(turn: Queued[]): Promise<Queued[]> {
  let outcomes: Outcome[] = [];
  try {
    await transact(turn, outcomes);
  } catch (reason) {
    const failed = { status: "rejected", reason } as const;
    if (outcomes[0]?.status === "rejected") outcomes = [failed];
    // A commit that seems to have failed may have landed, so none of them may run again.
    else outcomes = turn.map(() => failed);
  }
  return turn.filter((queued, index) => {
    const outcome = outcomes[index];
    if (!outcome) return true;
    if (outcome.status === "fulfilled") queued.resolve(outcome.value);
    else if (queued.hasLostKeyRace || !losesKeyRace(outcome.reason)) queued.refuse(outcome.reason);
    else return (queued.hasLostKeyRace = true);
    return false;
  });
}

const queue = new WriteQueue(takeTurn);

/** A repeat must find its original's answer, so the two never share a turn. */
function joins(this: Queued, turn: readonly Queued[]): boolean {
  const key = this.idempotency?.key;
  return this.isBrief && turn.every((other) => other.isBrief && (key === undefined || other.idempotency?.key !== key));
}

function enqueue<T>(
  caller: Caller | null,
  logIds: string[],
  run: (w: never) => Promise<T>,
  isBrief: boolean,
): Promise<T> {
  const idempotency = caller?.idempotency;
  if (caller) caller.idempotency = undefined;
  const command = { actor: caller?.actor ?? null, idempotency, run: run as Command["run"] };
  const done = new Promise<T>((resolve, refuse) => queue.add({ ...command, logIds, isBrief, joins, resolve, refuse }));
  // An auditor's only writes are the records of what they read.
  return caller && caller.actor.organisationKind !== "auditor" ? hasRightOfWay(done) : done;
}

/**
 * The one write path: begin, lock the named funds' and organisations' logs in id order, answer a repeat, run the
 * command, write its state and log entries, commit. A result must be plain JSON, since a repeat is given it again.
 */
export function write<T>(caller: Caller, logIds: string[], run: (w: Write<Actor>) => Promise<T>): Promise<T>;
export function write<T>(caller: Caller | null, logIds: string[], run: (w: Write) => Promise<T>): Promise<T>;
export function write<T>(caller: Caller | null, logIds: string[], run: (w: never) => Promise<T>): Promise<T> {
  return enqueue(caller, logIds, run, false);
}

/**
 * The same for a command that takes milliseconds. Those that are waiting for one fund share its lock and one commit,
 * each behind a savepoint, and none is answered before that commit.
 */
export const briefWrite = <T>(caller: Caller, logIds: string[], run: (w: Write<Actor>) => Promise<T>): Promise<T> =>
  enqueue(caller, logIds, run, true);

/** Each fund's log must stand alone as evidence, so what concerns several funds is written out in every one still running. */
export function recordInEach<Kind extends LogKind>(
  w: Write,
  fundIds: string[],
  kind: Kind,
  subjectId: string,
  body: LogEvent<Kind>["body"],
): void {
  for (const log of fundIds) if (!w.isClosed(log)) w.record({ log, kind, audience: "both", subjectId, body });
}
