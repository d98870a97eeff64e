"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import {
  Alert,
  Amount,
  Badge,
  Card,
  DescriptionList,
  Moment,
  optionsOf,
  StatusBadge,
  Sub,
  TextLink,
} from "@/components/kit/ui";
import { RadioGroup, Textarea } from "@/components/kit/ui/form";
import { type Finding, findingContent, FINDINGS } from "@/lib/domain/instructions/bank/conflict";
import type { ConflictView } from "@/lib/server/instructions/bank/list-conflicts";
import { AnswerLine } from "./pieces";

function ConflictActions({ conflict: { id, payment, proposal, actions } }: { conflict: ConflictView }): ReactNode {
  const t = useTranslations();
  const { number, payee, amount, currency } = payment;
  const about = [
    { label: t("bank.instruction"), value: number },
    { label: t("bank.payee"), value: `${payee.name} ${payee.account}` },
    { label: t("common.amount"), value: <Amount value={amount} currency={currency} showCurrency /> },
  ];
  return (
    <>
      {actions.includes("propose") && (
        <FormDialog
          size="sm"
          label={t(proposal ? "bank.conflict.proposeAgain" : "bank.conflict.propose")}
          path={`/bank/conflicts/${id}/propose`}
          summary={<DescriptionList items={about} />}
          toBody={({ finding, note = "" }) => ({ finding, note: note.trim() })}
          sign={(body) => ({ action: "bank.propose", content: findingContent(id, payment, body as Finding) })}
          success={t("bank.conflict.proposed")}
        >
          <RadioGroup
            name="finding"
            label={t("bank.conflict.finding")}
            options={optionsOf(FINDINGS, (value) => t(`bank.conflict.findings.${value}`))}
            required
          />
          <Textarea name="note" label={t("bank.conflict.note")} hint={t("bank.conflict.noteHint")} required />
        </FormDialog>
      )}
      {proposal && actions.includes("resolve") && (
        <ActionButton
          size="sm"
          variant="primary"
          label={t("bank.conflict.resolve")}
          path={`/bank/conflicts/${id}/resolve`}
          summary={
            <DescriptionList
              items={[
                ...about,
                { label: t("bank.conflict.finding"), value: t(`bank.conflict.findings.${proposal.finding}`) },
                { label: t("bank.conflict.note"), value: proposal.note },
              ]}
            />
          }
          sign={{ action: "bank.resolve", content: findingContent(id, payment, proposal) }}
          confirm={t(`bank.conflict.next.${proposal.finding}`)}
          success={t("bank.conflict.resolved")}
        />
      )}
    </>
  );
}

/** `named` is for a list of conflicts, where the page does not say which instruction is meant. */
export function ConflictCard({ conflict, named }: { conflict: ConflictView; named?: boolean }): ReactNode {
  const t = useTranslations();
  const { id, payment, status, proposal, resolved } = conflict;
  const answer = payment.answers.find((each) => each.id === id);
  const link = <TextLink href={`/instructions/${payment.instructionId}`}>{payment.number}</TextLink>;
  const payee = (
    <>
      <Amount value={payment.amount} currency={payment.currency} className="font-medium" />
      <Sub>
        {payment.fundCode} · {payment.payee.name}
      </Sub>
    </>
  );
  const finding = proposal && (
    <>
      {t(`bank.conflict.findings.${proposal.finding}`)}
      <Sub>{proposal.note}</Sub>
      <Sub>
        {[proposal.by, resolved?.by].filter(Boolean).join(" · ")} {resolved && <Moment value={resolved.at} />}
      </Sub>
    </>
  );
  return (
    <Card
      title={named ? link : t("bank.conflict.title")}
      description={
        <Badge tone={resolved ? "neutral" : "danger"}>
          {t(`bank.conflict.states.${resolved ? "resolved" : "open"}`)}
        </Badge>
      }
      actions={<ConflictActions conflict={conflict} />}
    >
      <DescriptionList
        columns={4}
        items={[
          { label: t("common.amount"), value: payee },
          { label: t("bank.conflict.statusThen"), value: <StatusBadge status={status} /> },
          { label: t("bank.answer"), value: answer && <AnswerLine answer={answer} withFile={named} /> },
          { label: t("bank.conflict.finding"), value: finding },
        ]}
      />
      {resolved && proposal ? (
        <Alert>{t(`bank.conflict.next.${proposal.finding}`)}</Alert>
      ) : (
        <Alert tone="warning">{t("bank.conflict.banner")}</Alert>
      )}
    </Card>
  );
}
