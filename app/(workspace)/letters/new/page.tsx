import { randomUUID } from "node:crypto";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type Query, type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, Page } from "@/components/kit/ui";
import { letterAboutChecklist } from "@/components/supervision/checklists/checklist-letter.server";
import { letterOfWarning, type WarningLetter } from "@/components/supervision/clearing/warning-letter.server";
import { LetterForm } from "@/components/supervision/letters/letter-form";
import { CUSTODY_STAFF, PARTIES } from "@/lib/domain/platform/actor";
import { parse } from "@/lib/domain/platform/parse";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { translate } from "@/lib/i18n/translate";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { runtime } from "@/lib/server/platform/runtime";
import {
  type BreachLetter,
  breachLetterQuerySchema,
  draftBreachLetter,
} from "@/lib/server/supervision/breaches/draft-letter";

export const generateMetadata = titled("letters.write");

/** The draft about the breaches or the warning in the address, or why there can be none now. */
async function draftFor(query: Query): Promise<BreachLetter | WarningLetter | string> {
  const { fund, breaches } = query;
  const [actor, locale] = await Promise.all([requireActor(...CUSTODY_STAFF), getLocale()]);
  try {
    if (!breaches) return await letterOfWarning(actor, query);
    const asked = parse(breachLetterQuerySchema, { breaches: breaches === "all" ? undefined : breaches });
    return await draftBreachLetter(actor, String(fund), asked, locale);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return translate(locale, `refusals.${error.code}`, error.details.params);
  }
}

export default async function NewLetterPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, query] = await Promise.all([getTranslations(), searchParams]);
  const { installationId } = runtime();
  const about = query.instruction ? await orNotFound(getInstruction(actor, String(query.instruction))) : null;
  const drafted = query.checklist ? await orNotFound(letterAboutChecklist(actor, String(query.checklist))) : null;
  const made = query.breaches || query.tradeDate ? await draftFor(query) : undefined;
  const [warning, draft] = typeof made === "object" && "clearing" in made ? [made] : [undefined, made];
  const subject = typeof draft === "object" ? draft.breaches[0] : about;
  const funds = subject
    ? [{ code: subject.fundCode, name: subject.fundName }]
    : await listRunningFunds(actor, { code: (drafted ?? warning)?.fundCode });
  const fundCode = funds.find(({ code }) => code === query.fund || funds.length === 1)?.code ?? "";
  return (
    <Page
      narrow
      title={t("letters.write")}
      description={about && `${t("letters.instruction")} ${about.number} · ${about.purpose}`}
      back={{ href: "/letters", label: t("nav.letters") }}
    >
      {typeof draft === "string" ? (
        <Alert tone="warning">{draft}</Alert>
      ) : (
        <LetterForm
          initial={{
            id: randomUUID(),
            fundCode,
            breach: query.breach === "true" || draft !== undefined,
            ...drafted,
            ...warning,
          }}
          place={{ installation: installationId, from: requireSide(actor) }}
          funds={funds.map(({ code, name }) => ({ code, name }))}
          instructionId={about?.id ?? null}
          draft={draft}
        />
      )}
    </Page>
  );
}
