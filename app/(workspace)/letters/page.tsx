import { Plus } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExportButton } from "@/components/kit/files/export-button";
import { Alert, type Filter, FilterBar, LinkButton, Page, Pager } from "@/components/kit/ui";
import { LetterTable } from "@/components/supervision/letters/letter-table";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { LETTER_STATUSES } from "@/lib/domain/supervision/letter";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { letterFilterSchema, listLetters } from "@/lib/server/supervision/letters/list-letters";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("nav"))("letters") };
}

export default async function LettersPage({ searchParams }: { searchParams: Promise<unknown> }): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor)]);
  const { data: filter } = letterFilterSchema.safeParse(await searchParams);
  const letters = filter && (await orNotFound(listLetters(actor, filter)));
  const isParty = sideOf(actor) !== null;
  const filters: Filter[] = [
    {
      name: "fund",
      label: t("common.fund"),
      options: funds.map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
    },
    {
      name: "from",
      label: t("letters.from"),
      options: (["manager", "custodian"] as const).map((value) => ({ value, label: t(`common.${value}`) })),
    },
    {
      name: "status",
      label: t("common.status"),
      options: LETTER_STATUSES.map((value) => ({ value, label: t(`letters.statuses.${value}`) })),
    },
  ];
  if (isParty)
    filters.push({ name: "needs", label: t("letters.needs"), options: [{ value: "us", label: t("letters.needsUs") }] });
  return (
    <Page
      title={t("nav.letters")}
      description={t("letters.description")}
      actions={
        isParty && (
          <LinkButton variant="primary" icon={<Plus />} href="/letters/new">
            {t("letters.write")}
          </LinkButton>
        )
      }
    >
      <FilterBar filters={filters}>
        <ExportButton path="/exports/letters" />
      </FilterBar>
      {letters ? (
        <>
          <LetterTable letters={letters.items} />
          <Pager next={letters.nextCursor} />
        </>
      ) : (
        <Alert tone="warning">{t("letters.badFilter")}</Alert>
      )}
    </Page>
  );
}
