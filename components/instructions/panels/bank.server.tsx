import { getTranslations } from "next-intl/server";
import { ConflictCard } from "@/components/instructions/bank/conflict-card";
import { AnswerLine } from "@/components/instructions/bank/pieces";
import type { Panel } from "@/components/instructions/detail/panel";
import { ActionButton } from "@/components/kit/api";
import { Card, Code, DescriptionList, Moment, TextLink } from "@/components/kit/ui";
import { CUSTODY_STAFF, hasRole } from "@/lib/domain/platform/actor";
import { UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { conflictsOver } from "@/lib/server/instructions/bank/list-conflicts";
import { loadPayments } from "@/lib/server/instructions/bank/load-payments";
import { db } from "@/lib/server/platform/runtime";

export const BankConflictBanner: Panel = async ({ actor, detail: { instruction } }) =>
  !UNSENT.includes(instruction.status) &&
  (await conflictsOver(actor, instruction.id)).map((conflict) => (
    <ConflictCard key={conflict.id} conflict={conflict} />
  ));

export const BankAside: Panel = async ({ actor, detail: { instruction } }) => {
  const [payment] = instruction.releasedAt ? await loadPayments(db(), [instruction.id]) : [];
  if (!payment) return null;
  const { endToEndId, handover, answers, status, way, obstacle } = payment;
  const isStaff = hasRole(actor, ...CUSTODY_STAFF);
  if (!handover && answers.length === 0 && !(isStaff && status === "PAYING" && way === "system")) return null;
  const [t, words] = await Promise.all([getTranslations("bank"), getTranslations()]);
  const handed = handover ? <Moment value={handover.at} /> : t("notHandedOver");
  const link = <TextLink href={handover ? `/bank/handovers/${handover.id}` : "/bank"}>{handed}</TextLink>;
  const byHand = isStaff && !obstacle && (
    <ActionButton
      size="sm"
      path={`/bank/payments/${instruction.id}/by-hand`}
      label={words("actions.key-by-hand")}
      confirm={words("instructionDetail.hints.key-by-hand")}
    />
  );
  return (
    <Card title={t("title")} actions={byHand}>
      <DescriptionList
        items={[
          { label: t("endToEndId"), value: <Code>{endToEndId}</Code> },
          { label: t("handedAt"), value: isStaff ? link : handed },
          ...answers.map((answer) => ({
            label: t("answer"),
            value: <AnswerLine answer={answer} withFile={isStaff} />,
          })),
        ]}
      />
    </Card>
  );
};
