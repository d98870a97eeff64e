import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { WhyRefused } from "@/components/instructions/exceptions/why-refused.server";
import { PaperForm } from "@/components/instructions/paper/form/paper-form";
import { mistypedValues } from "@/components/instructions/paper/form/values";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Page } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getPaper } from "@/lib/server/instructions/paper/get-paper";
import { getPaperOptions } from "@/lib/server/instructions/paper/get-paper-options";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("mistyped.correct");

export default async function CorrectPaperPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("clerk");
  const [t, paper] = await Promise.all([getTranslations("mistyped"), orNotFound(getPaper(actor, (await params).id))]);
  const { id, number, fundCode, fundName, arrival } = paper;
  if (!paper.actions.includes("correct")) redirect(`/paper/${paper.correctedById ?? id}`);
  const [{ content }, { notice }] = await Promise.all([
    getInstruction(actor, id),
    getPaperOptions(actor, fundCode, arrival.arrivedAt),
  ]);
  const named = notice?.people.map(({ personId }) => personId) ?? [];
  return (
    <Page title={t("correct")} back={{ href: `/paper/${id}`, label: number }}>
      <Alert>{t("formHint")}</Alert>
      <WhyRefused actor={actor} instruction={paper} />
      <PaperForm
        funds={[{ code: fundCode, name: fundName }]}
        initial={mistypedValues(content, arrival, named)}
        corrects={id}
      />
    </Page>
  );
}
