import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { WhyRefused } from "@/components/instructions/exceptions/why-refused.server";
import { InstructionForm } from "@/components/instructions/form/instruction-form";
import { valuesOf } from "@/components/instructions/form/values";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Page } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("common.edit");

export default async function EditInstructionPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("maker");
  const [t, { id }] = await Promise.all([getTranslations(), params]);
  const draft = await orNotFound(getInstruction(actor, id));
  if (draft.status !== "DRAFT") redirect(`/instructions/${draft.id}`);
  const { replaces } = draft.content;
  const original = replaces ? await getInstruction(actor, replaces) : null;

  return (
    <Page
      title={t("instructionForm.titles.edit", { number: draft.number })}
      back={{ href: `/instructions/${draft.id}`, label: t("common.back") }}
    >
      <WhyRefused actor={actor} instruction={draft} isOwn />
      {original && <WhyRefused actor={actor} instruction={original} />}
      <InstructionForm
        key={draft.id}
        funds={[{ code: draft.fundCode, name: draft.fundName }]}
        initial={valuesOf(draft.content)}
        draft={draft}
      />
    </Page>
  );
}
