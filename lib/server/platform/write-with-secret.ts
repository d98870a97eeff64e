import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Caller } from "./caller";
import { type Write, write } from "./write";

/**
 * A write that creates something and answers with its secret, which the record of a key must never hold. A program's
 * key is ignored. A screen's is kept without the answer, so that a retry is told that it was done, and makes no second.
 */
export async function writeWithSecret<T>(
  caller: Caller,
  logIds: string[],
  run: (w: Write<Actor>) => Promise<T>,
): Promise<T> {
  if (caller.via !== "screen") return write({ ...caller, idempotency: undefined }, logIds, run);
  let made: { mark: string; answer: T } | undefined;
  // The mark tells a run that was committed from one that lost a race for the key.
  const mark = await write(caller, logIds, async (w) => {
    made = { mark: randomUUID(), answer: await run(w) };
    return made.mark;
  });
  if (made?.mark !== mark) throw conflict("SECRET_NOT_KEPT");
  return made.answer;
}
