import { randomUUID } from "node:crypto";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Page } from "@/components/kit/ui";
import { letterAboutChecklist } from "@/components/supervision/checklists/checklist-letter.server";
import { LetterForm } from "@/components/supervision/letters/letter-form";
import { PARTIES } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { runtime } from "@/lib/server/platform/runtime";

export const generateMetadata = titled("letters.write");

export default async function NewLetterPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, query] = await Promise.all([getTranslations(), searchParams]);
  const { installationId } = runtime();
  const about = query.instruction ? await orNotFound(getInstruction(actor, String(query.instruction))) : null;
  const drafted = query.checklist ? await orNotFound(letterAboutChecklist(actor, String(query.checklist))) : null;
  const funds = about
    ? [{ code: about.fundCode, name: about.fundName }]
    : await listOpenFunds(actor, { code: drafted?.fundCode });
  const fundCode = funds.find(({ code }) => code === query.fund || funds.length === 1)?.code ?? "";
  return (
    <Page
      narrow
      title={t("letters.write")}
      description={about && `${t("letters.instruction")} ${about.number} · ${about.purpose}`}
      back={{ href: "/letters", label: t("nav.letters") }}
    >
      <LetterForm
        initial={{ id: randomUUID(), fundCode, breach: query.breach === "true", ...drafted }}
        place={{ installation: installationId, from: requireSide(actor) }}
        funds={funds.map(({ code, name }) => ({ code, name }))}
        instructionId={about?.id ?? null}
      />
    </Page>
  );
}
