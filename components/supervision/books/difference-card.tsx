"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, type Column, groupDigits, optionsOf, TableCard } from "@/components/kit/ui";
import { AmountInput, DateInput, FieldGrid, Select, Textarea } from "@/components/kit/ui/form";
import { PARTIES } from "@/lib/domain/platform/actor";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import type { BookKind, Difference } from "@/lib/domain/supervision/books/compare-books";
import { BOOK_STATUSES, GROUNDS, lastDayCovered } from "@/lib/domain/supervision/books/explanation";
import type { ComparisonView } from "@/lib/server/supervision/books/get-books";
import { BookBadge } from "./book-badge";

interface Day {
  fundCode: string;
  date: string;
  managerPrevails: boolean;
}

function ExplainDialog({ day, kind, chosen }: { day: Day; kind: BookKind; chosen: Difference[] }): ReactNode {
  const t = useTranslations("books");
  const grounds = GROUNDS.filter((ground) => day.managerPrevails || ground !== "manager-prevails");
  const differences = chosen.map(({ key, quantityGap, valueGap }) => ({ key, quantityGap, valueGap }));
  return (
    <FormDialog
      variant="primary"
      label={t("explain", { count: chosen.length })}
      description={t("explainHint")}
      disabled={chosen.length === 0}
      path={`/funds/${day.fundCode}/books/${day.date}/explanations`}
      body={{ kind, differences }}
      defaultValues={{ until: lastDayCovered(kind, day.date) }}
    >
      <Select name="ground" label={t("ground")} options={optionsOf(grounds, (one) => t(`grounds.${one}`))} required />
      <Textarea name="text" label={t("text")} maxLength={500} required />
      {kind === "securities" && (
        <FieldGrid>
          <DateInput name="until" label={t("until")} hint={t("untilHint")} />
          {chosen.some(({ quantityGap }) => quantityGap === "0") && (
            <AmountInput name="valueUpTo" label={t("valueUpTo")} hint={t("valueUpToHint")} capitals={false} />
          )}
        </FieldGrid>
      )}
    </FormDialog>
  );
}

type Row = ComparisonView["differences"][number];

interface DifferenceCardProps {
  day: Day;
  comparison: ComparisonView;
  mayExplain: boolean;
}

export function DifferenceCard({ day, comparison, mayExplain }: DifferenceCardProps): ReactNode {
  const t = useTranslations();
  const { kind, differences, managerVersion, custodianVersion } = comparison;
  const [ticked, setTicked] = useState<string[]>([]);
  const rows = differences
    .toSorted((a, b) => BOOK_STATUSES.indexOf(a.status) - BOOK_STATUSES.indexOf(b.status))
    .slice(0, MAX_BATCH_ITEMS);
  const open = mayExplain ? rows.filter(({ status }) => status === "differs") : [];
  const chosen = open.filter(({ key }) => ticked.includes(key));
  const nameOf = (row: Row): string => (row.code ? `${row.code} ${row.name}` : t(`limits.classes.${row.class}`));
  const quantity = (figure?: string | null): ReactNode =>
    figure && t("books.quantity", { quantity: groupDigits(figure) });

  function tickBox(some: Row[], name: string): ReactNode {
    const keys = some.map(({ key }) => key);
    const others = ticked.filter((key) => !keys.includes(key));
    return (
      <input
        type="checkbox"
        className="size-4 shrink-0 accent-primary"
        aria-label={t("books.pick", { name })}
        checked={some.every((row) => chosen.includes(row))}
        onChange={({ target }) => setTicked(target.checked ? [...others, ...keys] : others)}
      />
    );
  }

  const columns: Column<Row>[] = [
    {
      header: t("books.item"),
      cell: (row) => (
        <label className="flex items-center gap-2">
          {open.includes(row) && tickBox([row], nameOf(row))}
          {nameOf(row)}
        </label>
      ),
      sub: ({ code, action, short, reference }) =>
        [
          action && t(`limits.choices.action.${action}`),
          short && t("limits.choices.side.short"),
          reference,
          !code && t("books.inTotal"),
        ]
          .filter(Boolean)
          .join(" · "),
    },
    ...PARTIES.map((side) => ({
      header: t(`common.${side}`),
      cell: (row: Row) => (row[side] ? <Amount value={row[side].value} /> : t("books.absent")),
      sub: (row: Row) => quantity(row[side]?.quantity),
      numeric: true,
    })),
    {
      header: t("books.gap"),
      amount: ({ valueGap }) => ({ value: valueGap }),
      sub: ({ quantityGap }) => quantityGap !== "0" && quantity(quantityGap),
    },
    { header: t("common.status"), cell: ({ status }) => <BookBadge status={status} /> },
  ];
  const cut =
    rows.length < differences.length && t("books.firstShown", { count: rows.length, total: differences.length });
  return (
    <TableCard
      title={t(`books.kinds.${kind}`)}
      description={[t("books.versions", { managerVersion, custodianVersion }), cut].filter(Boolean).join(" ")}
      actions={
        open.length > 0 && (
          <>
            <label className="flex items-center gap-2">
              {tickBox(open, t("common.all"))}
              {t("common.all")}
            </label>
            <ExplainDialog day={day} kind={kind} chosen={chosen} />
          </>
        )
      }
      {...{ rows, columns, rowKey: ({ key }: Row) => key, empty: t("books.agrees") }}
    />
  );
}
