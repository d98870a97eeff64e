import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { type Filter, FilterBar, fundFilter, LinkButton, optionsOf, Page, PagedList } from "@/components/kit/ui";
import { LetterTable } from "@/components/supervision/letters/letter-table";
import { CUSTODY_STAFF, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { LETTER_STATUSES } from "@/lib/domain/supervision/letter";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { letterFilterSchema, listLetters } from "@/lib/server/supervision/letters/list-letters";

export const generateMetadata = titled("nav.letters");

export default async function LettersPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor)]);
  const { data: filter } = letterFilterSchema.safeParse(await searchParams);
  const letters = filter && (await orNotFound(listLetters(actor, filter)));
  const isParty = sideOf(actor) !== null;
  const filters: Filter[] = [
    fundFilter(t, funds),
    {
      name: "from",
      label: t("letters.from"),
      options: optionsOf(["manager", "custodian"], (value) => t(`common.${value}`)),
    },
    {
      name: "status",
      label: t("common.status"),
      options: optionsOf(LETTER_STATUSES, (value) => t(`letters.statuses.${value}`)),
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
          <>
            {hasRole(actor, ...CUSTODY_STAFF) && <LinkButton href="/letters/warning">{t("clearing.warn")}</LinkButton>}
            <LinkButton variant="primary" icon={<Plus />} href="/letters/new">
              {t("letters.write")}
            </LinkButton>
          </>
        )
      }
    >
      <FilterBar filters={filters}>
        <ExportButton path="/exports/letters" />
      </FilterBar>
      <LeftOutNotice actor={actor} asked={{ fund: filter?.fund }} />
      <PagedList page={letters}>{(items) => <LetterTable letters={items} />}</PagedList>
    </Page>
  );
}
