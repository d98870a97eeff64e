import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { TableCard } from "@/components/kit/ui";
import { nameLimit } from "@/lib/domain/agreements/limits/describe-limit";
import type { NoticedBreach } from "@/lib/domain/supervision/letter";
import type { BreachView } from "@/lib/server/supervision/breaches/breach-views";
import { BreachBadges } from "./breach-pieces";

/** A letter's breaches, each with the cure date that is signed for it. */
export function NoticedBreaches({
  breaches,
  noticed,
}: {
  breaches: BreachView[];
  noticed: NoticedBreach[];
}): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  const dates = new Map(noticed.map(({ id, cureBy }) => [id, cureBy]));
  return (
    <TableCard
      title={t("breaches.inLetter")}
      description={t("breaches.inLetterHint")}
      rows={breaches}
      rowHref={({ id }) => `/breaches/${id}`}
      columns={[
        { header: t("breaches.number"), nowrap: true, cell: ({ number }) => number },
        { header: t("breaches.limit"), cell: ({ limit }) => nameLimit(limit, say), sub: ({ first }) => first.name },
        {
          header: t("letters.cureBy"),
          nowrap: true,
          cell: ({ id }) => dates.get(id) ?? t("breaches.undated"),
          sub: ({ id, cureBy, letter }) =>
            letter && cureBy !== dates.get(id) && t("breaches.nowBy", { date: cureBy ?? "—" }),
        },
        { header: t("common.status"), cell: (row) => <BreachBadges breach={row} /> },
      ]}
    />
  );
}
