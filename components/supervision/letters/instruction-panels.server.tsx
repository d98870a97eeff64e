import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { Alert, LinkButton } from "@/components/kit/ui";
import { limitsBefore } from "@/lib/domain/instructions/purchases/purchase";
import { hasRole } from "@/lib/domain/platform/actor";
import { stoppedFor } from "@/lib/server/instructions/exceptions/fault-guidance";
import { listMessages } from "@/lib/server/instructions/exceptions/messages";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { listLetters } from "@/lib/server/supervision/letters/list-letters";
import { MessagesCard } from "./messages-card";

export const MessagesSection: Panel = async ({ actor, detail: { instruction } }) => {
  const { id, receivedAt } = instruction;
  if (!receivedAt) return null;
  const [messages, letters] = await Promise.all([listMessages(actor, id), listLetters(actor, { instruction: id })]);
  if (instruction.absentSide && messages.length + letters.items.length === 0) return null;
  const mayWrite = sideOf(actor) !== null && !instruction.absentSide;
  return <MessagesCard instructionId={id} messages={messages} letters={letters.items} mayWrite={mayWrite} />;
};

/** Shown until a letter takes over the duty to report or, where the fund has limits, to give notice. */
export const BreachBanner: Panel = async ({ actor, detail }) => {
  const { instruction, terms } = detail;
  const { breachReported } = terms.faults;
  const needsLetter = breachReported || limitsBefore(instruction.content, terms).length > 0;
  if (!hasRole(actor, "custodian") || !needsLetter || stoppedFor(detail) !== "BREACH") return null;
  const { items } = await listLetters(actor, { instruction: instruction.id, from: "custodian" });
  if (items.some(({ content, status }) => content.breach && status !== "withdrawn")) return null;
  const t = await getTranslations();
  const write = (
    <LinkButton size="sm" href={`/letters/new?instruction=${instruction.id}&breach=true`}>
      {t("letters.write")}
    </LinkButton>
  );
  return (
    <Alert tone="warning" action={write}>
      {t(breachReported ? "exceptions.faults.mustReport" : "limitCheck.giveNotice", { clause: terms.clauses.breach })}
    </Alert>
  );
};
