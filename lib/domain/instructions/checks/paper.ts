import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type Arrival, type Note, notesOf, openDispute } from "@/lib/domain/instructions/paper/paper";
import { isRegisteredSource } from "@/lib/domain/instructions/paper/source";
import { RESERVED, specimensFor, verdictOn } from "@/lib/domain/instructions/paper/specimens";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { type Check, findings } from "./check";

export interface PaperFacts {
  /** The paper that the instruction was keyed from. */
  paper: { arrival: Arrival; notes: Note[] } | null;
  /** A cancellation has come on paper and awaits its second person. */
  cancellationPending: boolean;
}

/** A paper, with the terms and notice in force when it arrived. */
export interface PaperCase {
  arrival: Arrival;
  notes: Note[];
  terms: Terms;
  notice: NoticeContent | null;
}

function checkSource({ arrival, notes, terms, notice }: PaperCase): CheckResult[] {
  const { pass, warning, failure } = findings("paperSource", terms.clauses.paper);
  const { from } = arrival;
  const call = notesOf(notes, "call").find(({ registered }) => registered)?.call;
  const registered = isRegisteredSource(notice, arrival);
  const results = registered ? [pass("SOURCE_REGISTERED", { from })] : [];
  if (call) return [...results, pass("CONFIRMED_BY_PHONE", { name: call.with, phone: call.phone })];
  if (!registered && terms.paper.registeredSourceOnly) return [failure("SOURCE_UNREGISTERED", { from })];
  if (terms.paper.phoneConfirmation) return [...results, warning("NOT_CONFIRMED_BY_PHONE")];
  return registered ? results : [pass("SOURCE_UNRESTRICTED", { from })];
}

function checkSeals({ arrival: { steps }, notes, terms, notice }: PaperCase): CheckResult[] {
  const { pass, failure } = findings("seal", terms.clauses.review);
  const names = new Map(specimensFor(notice, steps).map(({ subject, name }) => [subject, name]));
  const signersCount = terms.paper.signersCompared || !names.has(RESERVED);
  const isNeeded = (subject: string): boolean =>
    subject === RESERVED || (signersCount && steps.some(({ step, by }) => step === "sign" && by.id === subject));
  if (![...names.keys()].some(isNeeded)) return [failure("NO_SPECIMEN")];
  return [...names].flatMap(([subject, name]) => {
    const found = verdictOn(notes, subject);
    if (!found) return isNeeded(subject) ? [failure("SEAL_NOT_COMPARED", { name })] : [];
    const evidence = { name: found.name, by: found.actor.name };
    return found.verdict === "match"
      ? [pass("SEAL_MATCHES", evidence)]
      : [failure("SEAL_MISMATCH", { ...evidence, remark: found.remark ?? "", response: terms.faults.seal })];
  });
}

function checkStanding({ notes, terms }: PaperCase): CheckResult[] {
  const { pass, failure } = findings("paperStanding", terms.clauses.paper);
  const dispute = openDispute(notes);
  const results = dispute ? [failure("PAPER_DISPUTED", { name: dispute.actor.name, reason: dispute.reason })] : [];
  if (notesOf(notes, "original").some(({ same }) => !same)) {
    results.push(terms.paper.custodianCopyGoverns ? pass("COPY_GOVERNS") : failure("ORIGINAL_DIFFERS"));
  }
  return results;
}

/** What any paper must pass, an instruction or a cancellation. */
export const checkPaperCase = (paper: PaperCase): CheckResult[] =>
  [checkSource, checkSeals, checkStanding].flatMap((check) => check(paper));

export const checkPaper: Check<PaperFacts> = ({ instruction, paper, cancellationPending, terms, notice }, stage) => {
  if (stage === "draft" || stage === "sign") return [];
  const { failure } = findings("paperStanding", terms.clauses.paper);
  const results = cancellationPending ? [failure("CANCELLATION_PENDING")] : [];
  if (instruction.origin !== "paper") return results;
  if (!paper) return [failure("PAPER_NOT_KEYED")];
  return [...results, ...checkPaperCase({ ...paper, terms, notice: notice?.content ?? null })];
};
