import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Card, Page, TextLink } from "@/components/kit/ui";
import { DifferenceCard } from "@/components/supervision/books/difference-card";
import { ExplanationCard } from "@/components/supervision/books/explanation-card";
import { FairPriceCard } from "@/components/supervision/books/fair-price-card";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import { BOOK_KINDS } from "@/lib/domain/supervision/books/compare-books";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { BOOK_KEEPERS } from "@/lib/server/supervision/books/explain-books";
import { getBookDay } from "@/lib/server/supervision/books/get-books";

export const generateMetadata = titled("nav.books");

export default async function BookDayPage({ params }: RouteProps<"code" | "date">): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const t = await getTranslations();
  const { comparisons, explanations, fairPrices, ...day } = await orNotFound(getBookDay(actor, await params));
  const side = hasRole(actor, ...BOOK_KEEPERS) ? requireSide(actor) : undefined;
  return (
    <Page
      title={`${shortNameOf({ name: day.fundName })} · ${day.date}`}
      description={`${day.fundCode} ${day.fundName}`}
      back={{ href: "/books", label: t("nav.books") }}
    >
      <FairPriceCard prices={fairPrices} />
      {BOOK_KINDS.map((kind) => {
        const comparison = comparisons.find((one) => one.kind === kind);
        return comparison ? (
          <DifferenceCard key={kind} day={day} comparison={comparison} mayExplain={side !== undefined} />
        ) : (
          <Card key={kind} title={t(`books.kinds.${kind}`)}>
            <p className="text-muted">
              {t("books.waiting")} <TextLink href="/holdings">{t("books.import")}</TextLink>
            </p>
          </Card>
        );
      })}
      <ExplanationCard explanations={explanations} side={side} />
    </Page>
  );
}
