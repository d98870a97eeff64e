"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { useAction, withoutBlanks } from "@/components/kit/api";
import { type Column, groupDigits, Table } from "@/components/kit/ui";
import { Form, Input } from "@/components/kit/ui/form";
import type { ValuationView } from "@/lib/domain/accounting/valuation/view";
import { FEE_EXCLUSIONS } from "@/lib/domain/agreements/terms/money-terms";
import type { Side } from "@/lib/domain/platform/actor";
import type { EntryOutcome } from "@/lib/server/accounting/valuation/enter-valuations";
import { SendValuations } from "./send-valuations";

interface Values {
  items: { netAssets: string; units: string; excluded: Record<string, string> }[];
  reason: string;
}

const shown = (figure: string | undefined): string => (figure ? groupDigits(figure) : "");

/** One side's figures for some funds, a row to each share class. */
export function ValuationForm({ views, side }: { views: ValuationView[]; side: Side }): ReactNode {
  const t = useTranslations();
  const rows = views.flatMap((view) => view.shareClasses.map((shareClass) => ({ view, shareClass })));
  const items = rows.map(({ view, shareClass }) => {
    const own = view[side]?.find((line) => line.shareClass === shareClass);
    const excluded = Object.fromEntries(view.exclusions.map((kind) => [kind, shown(own?.excluded[kind])]));
    return { netAssets: shown(own?.netAssets), units: shown(own?.units), excluded };
  });
  const form = useForm<Values>({ defaultValues: { items, reason: "" } });
  const { run, pending, problem } = useAction<EntryOutcome>(form);

  function send({ items: typed, reason }: Values): void {
    // Only the funds that were touched go, so that a page left open cannot undo a colleague's correction.
    const untouched = (at: number): boolean =>
      JSON.stringify(typed[at]) === JSON.stringify(form.formState.defaultValues?.items?.[at]);
    const touched = new Set(rows.filter((_, at) => !untouched(at)).map(({ view }) => view));
    const sent = rows.flatMap(({ view, shareClass }, at) =>
      touched.has(view) ? [{ at, item: { ...typed[at], shareClass, fundCode: view.fundCode, date: view.date } }] : [],
    );
    void run(
      {
        path: "/valuations",
        amends: true,
        success: (outcome) => t("valuation.entered", outcome),
        onDone: () => form.reset({ items: typed, reason: "" }),
        fieldName: (field) => field.replace(/^items\.(\d+)/, (_, index) => `items.${sent[Number(index)]?.at}`),
      },
      withoutBlanks({ items: sent.map(({ item }) => item), reason }),
    );
  }

  const column = (
    field: string,
    header: string,
    applies: (view: ValuationView) => boolean = () => true,
  ): Column<(typeof rows)[number]> => ({
    header,
    className: "align-top [&_input]:text-right [&_input]:tabular-nums",
    cell: ({ view, shareClass }, at) =>
      applies(view) && (
        <Input
          name={`items.${at}.${field}`}
          label={[view.fundCode, shareClass, header].filter(Boolean).join(" ")}
          hideLabel
          inputMode="decimal"
        />
      ),
  });

  return (
    <Form form={form} onSubmit={send}>
      <Table
        label={t("valuation.ownFigures")}
        rows={rows}
        empty={t("valuation.noFunds")}
        columns={[
          {
            header: t("common.fund"),
            nowrap: true,
            cell: ({ view }) => view.fundCode,
            sub: ({ view }) => view.fundName,
          },
          rows.some(({ shareClass }) => shareClass) && {
            header: t("valuation.shareClass"),
            nowrap: true,
            cell: ({ shareClass }) => shareClass,
          },
          column("netAssets", t("valuation.netAssets")),
          column("units", t("valuation.units")),
          ...FEE_EXCLUSIONS.filter((kind) => views.some(({ exclusions }) => exclusions.includes(kind))).map((kind) =>
            column(`excluded.${kind}`, t(`valuation.excluded.${kind}`), ({ exclusions }) => exclusions.includes(kind)),
          ),
        ]}
      />
      <SendValuations label={t("valuation.save")} pending={pending} problem={problem} />
    </Form>
  );
}
