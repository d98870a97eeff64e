import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { type Filter, FilterBar, fundFilter, optionsOf, Page, PagedList } from "@/components/kit/ui";
import { BookTable } from "@/components/supervision/books/book-table";
import { ExplanationCard } from "@/components/supervision/books/explanation-card";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { BOOK_KINDS } from "@/lib/domain/supervision/books/compare-books";
import { BOOK_STATUSES } from "@/lib/domain/supervision/books/explanation";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { BOOK_KEEPERS } from "@/lib/server/supervision/books/explain-books";
import { explanationsToAnswer } from "@/lib/server/supervision/books/get-books";
import { bookFilterSchema, listBooks } from "@/lib/server/supervision/books/list-books";

export const generateMetadata = titled("nav.books");

export default async function BooksPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const { data: filter } = bookFilterSchema.safeParse(await searchParams);
  const [t, funds, page, toAnswer] = await Promise.all([
    getTranslations(),
    listOpenFunds(actor),
    filter && listBooks(actor, filter),
    hasRole(actor, ...BOOK_KEEPERS) ? explanationsToAnswer(actor) : [],
  ]);
  const filters: Filter[] = [
    fundFilter(t, funds),
    { name: "date", label: t("common.date"), type: "date" },
    { name: "kind", label: t("books.kind"), options: optionsOf(BOOK_KINDS, (kind) => t(`books.kinds.${kind}`)) },
    {
      name: "status",
      label: t("common.status"),
      options: optionsOf(BOOK_STATUSES, (one) => t(`books.statuses.${one}`)),
    },
  ];
  return (
    <Page title={t("nav.books")} description={t("books.description")}>
      <ExplanationCard explanations={toAnswer} side={requireSide(actor)} toAnswer />
      <FilterBar filters={filters} />
      <PagedList page={page}>{(rows) => <BookTable rows={rows} />}</PagedList>
    </Page>
  );
}
