import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { WhyRefused } from "@/components/instructions/exceptions/why-refused.server";
import { withdrawalOf } from "@/components/instructions/form/fill-in";
import { InstructionForm } from "@/components/instructions/form/instruction-form";
import { blankValues, copiedValues, replacementValues, topUpValues } from "@/components/instructions/form/values";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Card, EmptyState, LinkButton, Page } from "@/components/kit/ui";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getDeposit } from "@/lib/server/instructions/deposits/list-deposits";
import { getFormOptions } from "@/lib/server/instructions/queries/get-form-options";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { findTemplate } from "@/lib/server/instructions/templates/templates";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("instructionForm.titles.new");

/** The ways to start from another instruction. */
const STARTS = {
  replaces: { values: replacementValues, notice: "instructionForm.replacing" },
  topUp: { values: topUpValues, notice: "debts.toppingUp" },
  copy: { values: copiedValues, notice: "instructionForm.copied" },
} as const;

export default async function NewInstructionPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("maker");
  const [t, { copy, replaces, topUp, withdraw, fund, type, template: templateId }, { funds, payDate }] =
    await Promise.all([getTranslations(), searchParams, getFormOptions(actor)]);
  const sourceId = replaces ?? topUp ?? copy;
  const start = STARTS[replaces ? "replaces" : topUp ? "topUp" : "copy"];
  const source = sourceId ? await orNotFound(getInstruction(actor, String(sourceId))) : null;
  const template = templateId && !source ? await orNotFound(findTemplate(actor, String(templateId))) : null;
  const chosenFund = funds.find(({ code }) => code === fund || funds.length === 1);
  const deposit = withdraw && !source ? await orNotFound(getDeposit(actor, String(withdraw))) : null;
  const initial = source
    ? start.values(source.content, payDate)
    : template
      ? { ...copiedValues(template.content, payDate), ...(!template.keepsAmount && { amount: "" }) }
      : {
          ...blankValues(deposit?.fundCode ?? chosenFund?.code ?? "", payDate),
          type: deposit ? "DEPOSIT_WITHDRAWAL" : (INSTRUCTION_TYPES.find((known) => known === type) ?? ""),
          ...(deposit && withdrawalOf(deposit, t("deposits.withdrawalPurpose", { number: deposit.number }))),
        };

  return (
    <Page
      title={t("instructionForm.titles.new")}
      back={{ href: "/instructions", label: t("nav.instructions") }}
      actions={<LinkButton href="/instructions/templates">{t("templates.use")}</LinkButton>}
    >
      {source && <Alert>{t(start.notice, { number: source.number })}</Alert>}
      {source && replaces && <WhyRefused actor={actor} instruction={source} />}
      {deposit && <Alert>{t("deposits.withdrawing", { number: deposit.number })}</Alert>}
      {template && <Alert>{t("templates.used", { name: template.name })}</Alert>}
      {funds.length > 0 ? (
        <InstructionForm key={(source ?? template ?? deposit)?.id} funds={funds} initial={initial} />
      ) : (
        <Card>
          <EmptyState title={t("instructionForm.noFunds")} description={t("instructionForm.noFundsHint")} />
        </Card>
      )}
    </Page>
  );
}
