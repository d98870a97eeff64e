import { personIn } from "@/lib/domain/agreements/notices/authority";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Step } from "@/lib/domain/instructions/instruction";
import { forbidden, invalid } from "@/lib/domain/platform/refusal";
import { type Note, notesOf } from "./paper";
import type { Comparison } from "./requests";

/** The subject of any of the company's reserved seals. Every other subject is a person's id. */
export const RESERVED = "reserved";

export interface Specimen {
  sha256: string;
  kind: "reserved" | "seal" | "signature";
  /** Whose mark it is. One matching specimen settles its subject. */
  subject: string;
  name: string;
}

/** What the notice holds for this paper: the reserved seals, then its signatories' marks, the signers first. */
export function specimensFor(notice: NoticeContent | null, steps: readonly Step[]): Specimen[] {
  const reserved = (notice?.reservedSeals ?? []).map((seal): Specimen => ({
    ...seal,
    kind: "reserved",
    subject: RESERVED,
  }));
  const personal = [...new Set(steps.map(({ by }) => by.id).toReversed())].flatMap((subject) => {
    const person = personIn(notice, subject);
    if (!person) return [];
    const marks = [
      ["seal", person.seal],
      ["signature", person.specimen],
    ] as const;
    return marks.flatMap(([kind, sha256]) => (sha256 ? [{ sha256, kind, subject, name: person.name }] : []));
  });
  return [...reserved, ...personal];
}

export const verdictOn = (notes: readonly Note[], subject: string): (Note & { kind: "seal" }) | undefined =>
  notesOf(notes, "seal").findLast((note) => note.subject === subject);

/** A mismatch says what differs. Only someone who has not found one may overturn it, and must say why. */
export function requireFairVerdict(notes: readonly Note[], subject: string, given: Comparison, personId: string): void {
  const overturns = given.verdict === "match" && verdictOn(notes, subject)?.verdict === "mismatch";
  const foundOne = notesOf(notes, "seal").some(
    (note) => note.subject === subject && note.verdict === "mismatch" && note.actor.id === personId,
  );
  if (overturns && foundOne) throw forbidden("SEAL_NEEDS_SECOND_OPINION");
  if ((overturns || given.verdict === "mismatch") && !given.remark)
    throw invalid({ field: "remark", code: "REQUIRED" });
}
