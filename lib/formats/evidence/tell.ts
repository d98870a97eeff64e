import type { EvidenceFault } from "@/lib/domain/audit/evidence/fault";
import type { Story } from "@/lib/domain/audit/evidence/judge-story";
import { arrivalsOf, judged } from "@/lib/domain/instructions/arrivals";
import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { statusKey } from "@/lib/domain/platform/one-sided";
import { formatMoment } from "@/lib/domain/platform/time";
import { describeLeftOut } from "@/lib/i18n/describe-left-out";
import { explainCheck, explainRefusal } from "@/lib/i18n/explain";
import { type MessageParams, translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import type { Examination } from "./examination";
import { balanceLines } from "./tell-balance";
import type { FundScope } from "./format";

type Say = (key: string, params?: MessageParams) => string;
type Line = string | false | null | undefined;

/** A file's text must not move the cursor or forge a line of the verdict. */
export const printable = (line: string): string => line.replace(/[\p{Cc}\p{Cf}]/gu, " ");

const joined = (lines: Line[]): string =>
  lines.flatMap((line) => (typeof line === "string" ? [printable(line)] : [])).join("\n");

function eventLines(event: InstructionEvent, t: Say): Line[] {
  const { action, actor, agent, signed, reason, acknowledged, bankReference, from, to, steps } = event;
  const byAgent = agent || !actor ? t(`instructionDetail.agents.${agent ?? "hufu"}`) : null;
  const who = [actor && `${actor.name} (${actor.username})`, byAgent].filter(Boolean).join(" / ");
  const proof = signed ? t("verifier.signed", { key: signed.keyFingerprint.slice(0, 16) }) : t("verifier.unsigned");
  const details = [
    action === "receive" &&
      steps?.length &&
      t("verifier.signatories", { names: steps.map(({ by }) => by.name).join(", ") }),
    reason && t("verifier.reason", { reason }),
    acknowledged && t("verifier.acknowledged", { warnings: acknowledged.join(", ") }),
    bankReference && t("verifier.bankReference", { bankReference }),
  ];
  const outcome =
    to === from ? "" : ` → ${t(statusKey(to, event.action === "dispatch" ? "custodian" : event.absentSide))}`;
  return [
    `  ${formatMoment(event.at, true)}  ${who}: ${t(`events.instruction_${action}`)}${outcome} [${proof}]`,
    ...details.map((detail) => (detail ? `${" ".repeat(23)}${detail}` : null)),
  ];
}

function paymentOf({ instruction: { content, payDate, status, progress } }: Story, t: Say): string {
  const { number, currency, payee } = content;
  const amount = formatAmount(content.amount, currency);
  return t("verifier.payment", {
    number,
    currency,
    amount,
    payee: payee.name,
    account: payee.account,
    payDate,
    status: t(statusKey(status, progress.absentSide)),
  });
}

function confirmationLines({ confirmations, unverifiable }: Story, t: Say): Line[] {
  return confirmations.map((confirmation) => {
    const { at, by, signed } = confirmation;
    const key = signed.keyFingerprint.slice(0, 16);
    const proof = t(unverifiable.includes(confirmation) ? "verifier.notVerified" : "verifier.signed", { key });
    return `  ${formatMoment(at, true)}  ${by.name}: ${t("verifier.confirmedFee")} [${proof}]`;
  });
}

function warningLines({ instruction, warnings, unverifiable }: Story, locale: Locale): Line[] {
  const names = unverifiable.map(({ by }) => by.name).join(", ");
  return [
    ...warnings.map((warning) => explainCheck(locale, warning)),
    ...(names ? [translate(locale, "verifier.confirmersMissing", { names })] : []),
  ].map((text) => translate(locale, "verifier.warning", { number: instruction.content.number, text }));
}

function arrivalLines({ instruction }: Story, t: Say): Line[] {
  return arrivalsOf(instruction)
    .map(judged)
    .flatMap(({ payDate, deadline, at, deemedAt, late }, index) => {
      const times = { arrival: formatMoment(at, true), deadline: formatMoment(deadline), payDate, late };
      return [
        t(index === 0 ? "verifier.arrival" : "verifier.redated", times),
        deemedAt && t("verifier.deemed", { at: formatMoment(deemedAt, true) }),
      ];
    });
}

function storyLines(story: Story, t: Say): Line[] {
  const { content, origin, receivedAt } = story.instruction;
  return [
    paymentOf(story, t),
    t("verifier.purpose", { type: t(`types.${content.type}`), purpose: content.purpose }),
    "",
    ...confirmationLines(story, t),
    ...story.events.flatMap(({ body }) => eventLines(body, t)),
    "",
    ...(receivedAt ? arrivalLines(story, t) : [t("verifier.unsent")]),
    receivedAt && t("verifier.authority", { origin, notice: story.notice }),
    content.attachments.length > 0 &&
      t("verifier.attachments", { names: content.attachments.map(({ name }) => name).join(", ") }),
    t("verifier.instructionProves"),
  ];
}

function periodLines({ stories, counts }: Examination, period: FundScope, t: Say): Line[] {
  const more = counts.instructions - stories.length;
  return [
    t("verifier.period", { from: period.from, to: period.to, ...counts }),
    ...describeLeftOut(period.leftOut ?? [], t).map((days) => t("verifier.leftOut", { days })),
    // From the log's own headers, so it holds for a file that does not say what it left out.
    counts.stepsWithheld > 0 && t("verifier.stepsWithheld", counts),
    "",
    ...stories.map((story) => `  ${paymentOf(story, t)}${story.instruction.late ? ` ${t("verifier.late")}` : ""}`),
    more > 0 && `  ${t("verifier.more", { more })}`,
    "",
    t("verifier.fundProves", counts),
  ];
}

/** What a file that passed says happened, and how far that is proved. */
export function tellVerdict(examination: Examination, locale: Locale): string {
  const t: Say = (key, params) => translate(locale, key, params);
  const { about, basis, logs, stories } = examination;
  const { code, name, absent } = basis.fund;
  const { managerId, custodianId } = basis.parties;
  const { names, recoveries } = basis.rosters;
  const nameOf = (id: string): string | undefined => names.get(id) ?? absent?.name;
  const { scope, madeAt, fundLog } = about;
  return joined([
    t("verifier.fund", { code, name, manager: nameOf(managerId), custodian: nameOf(custodianId) }),
    absent && t(`oneSided.verdict.${absent.side}`, { name: absent.name }),
    basis.joinedAt && t("oneSided.verdict.joined", { at: formatMoment(basis.joinedAt) }),
    ...basis.renamings.map((one) => t("fundLife.verdict.renamed", { name: one.name, at: formatMoment(one.at) })),
    basis.closedOn && t("fundLife.verdict.closed", { date: basis.closedOn }),
    ...(scope.kind === "fund" ? periodLines(examination, scope, t) : stories.flatMap((story) => storyLines(story, t))),
    ...(examination.balance ? balanceLines(examination.balance, t) : []),
    ...stories.flatMap((story) => warningLines(story, locale)),
    ...recoveries.map(({ at, name: admin }) => t("verifier.recovered", { name: admin, at: formatMoment(at) })),
    ...logs.kept.map(({ size }) => t("verifier.extends", { size })),
    logs.kept.length === 0 && t("verifier.noneKept"),
    "",
    t("verifier.passed", { size: logs.of(fundLog).size, at: formatMoment(madeAt, true) }),
  ]);
}

/** Whether the verdict has a line that begins "Note". */
export function hasNotes({ about: { scope }, balance, basis, counts, stories }: Examination): boolean {
  const isPartial = scope.kind === "fund" && (scope.leftOut !== undefined || counts.stepsWithheld > 0);
  const isWarned = stories.some(({ warnings, unverifiable }) => warnings.length + unverifiable.length > 0);
  return isPartial || balance?.isKeyStolen || isWarned || basis.rosters.recoveries.length > 0;
}

export function tellFault({ kind, params, entry }: EvidenceFault, locale: Locale): string {
  const words = {
    ...params,
    ...(params.status !== undefined && { status: translate(locale, `status.${params.status}`) }),
    ...(params.refusal !== undefined && { why: explainRefusal(locale, String(params.refusal), params) }),
  };
  const fault = translate(locale, `evidenceFaults.${kind}`, words);
  const place = entry && { seq: String(entry.seq), kind: entry.kind, at: formatMoment(entry.at, true) };
  return printable(translate(locale, place ? "verifier.failedAt" : "verifier.failed", { ...place, fault }));
}
