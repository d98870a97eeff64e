import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "./alert";
import { Pager } from "./pager";

export function BadFilter(): ReactNode {
  const t = useTranslations("ui");
  return <Alert tone="warning">{t("badFilter")}</Alert>;
}

interface PagedListProps<Row> {
  /** Nothing, where the address's filters could not be read. */
  page: { items: Row[]; nextCursor: string | number | null } | null | undefined;
  children: (rows: Row[]) => ReactNode;
}

/** One page of a filtered list, and the way to the next. */
export function PagedList<Row>({ page, children }: PagedListProps<Row>): ReactNode {
  if (!page) return <BadFilter />;
  return (
    <>
      {children(page.items)}
      <Pager next={page.nextCursor} />
    </>
  );
}
