import type { z } from "zod";
import type { PaperAction } from "@/lib/domain/instructions/paper/actions";
import type { NoteBody } from "@/lib/domain/instructions/paper/paper";
import type { Comparison, originalSchema } from "@/lib/domain/instructions/paper/requests";
import { requireFairVerdict, specimensFor } from "@/lib/domain/instructions/paper/specimens";
import type { Actor } from "@/lib/domain/platform/actor";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import type { Paper as PaperRow } from "@/lib/server/generated/prisma/client";
import type { Caller } from "@/lib/server/platform/caller";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import type { Write } from "@/lib/server/platform/write";
import { holdIfContested } from "./hold-instruction";
import { actOnPaper, type LoadedPaper, paperFrom, type PaperOutcome } from "./load-paper";
import { addNote } from "./notes";

type Changes = Partial<Pick<PaperRow, "status" | "disputed" | "originalDueDate">>;

async function keep(w: Write<Actor>, paper: LoadedPaper, body: NoteBody, changes: Changes = {}): Promise<PaperOutcome> {
  const note = addNote(w, paper, body);
  const { id, status } = paperFrom(await w.tx.paper.update({ where: { id: paper.id }, data: changes }));
  await holdIfContested(w, { ...paper, notes: [...paper.notes, note] });
  return { id, status };
}

/** A person's verdict on one mark, with the crop that they looked at. */
export function compareSeal(caller: Caller, id: string, comparison: Comparison): Promise<PaperOutcome> {
  return actOnPaper(caller, id, "compare", async (w, paper) => {
    const specimen = specimensFor(paper.notice, paper.arrival.steps).find(
      ({ sha256 }) => sha256 === comparison.specimen,
    );
    if (!specimen) throw refusal("NOT_A_SPECIMEN", undefined, "specimen");
    const { subject, name } = specimen;
    requireFairVerdict(paper.notes, subject, comparison, w.actor.id);
    await linkFiles(w, [comparison.crop], { kind: "paper", id: paper.id }, "crop");
    return keep(w, paper, { kind: "seal", subject, name, ...comparison });
  });
}

export function receivePaperOriginal(
  caller: Caller,
  id: string,
  found: z.output<typeof originalSchema>,
): Promise<PaperOutcome> {
  return actOnPaper(caller, id, "original", (w, paper) => {
    if (!found.same && !found.remark) throw invalid({ field: "remark", code: "REQUIRED" });
    return keep(w, paper, { kind: "original", ...found }, { originalDueDate: null });
  });
}

/** The actions that take only a reason, and what each changes. */
const REASONED = {
  dispute: { disputed: true },
  undispute: { disputed: false },
  withdraw: { status: "withdrawn", originalDueDate: null },
} satisfies Partial<Record<PaperAction, Changes>>;
export type ReasonedAction = keyof typeof REASONED;

export function decidePaper(caller: Caller, id: string, kind: ReasonedAction, reason: string): Promise<PaperOutcome> {
  return actOnPaper(caller, id, kind, (w, paper) => keep(w, paper, { kind, reason }, REASONED[kind]));
}
