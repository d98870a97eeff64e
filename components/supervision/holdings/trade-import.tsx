"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { type FilePreview, usePreview } from "@/components/kit/files/use-preview";
import { Badge, Dialog, Table } from "@/components/kit/ui";
import { TRADE_FIELDS } from "@/lib/domain/supervision/holdings/trade-words";
import type { PreviewedTrades } from "@/lib/server/supervision/holdings/preview-trades";
import { TradeLines } from "./line-tables";
import { SendBar } from "./send-bar";

const corrects = ({ changed, version }: PreviewedTrades): boolean => changed && version > 1;

function Trades({ item: { fundCode, date, trades } }: { item: PreviewedTrades }): ReactNode {
  const t = useTranslations("holdings.trades");
  const count = t("count", { count: trades.length });
  if (trades.length === 0) return count;
  const trigger = (
    <button type="button" className="text-info hover:underline">
      {count}
    </button>
  );
  return (
    <Dialog title={`${fundCode} · ${date}`} width="xl" trigger={trigger}>
      <TradeLines trades={trades} empty={count} />
    </Dialog>
  );
}

export function TradeImporter(): ReactNode {
  const t = useTranslations();
  const reading = usePreview<FilePreview & { items: PreviewedTrades[] }>("trades");
  const { submit, pending, problem } = useSubmit();
  const { items = [], errors = [] } = reading.preview ?? {};

  function send(reason: string): void {
    const sent = items.map(({ fundCode, date, trades }) => ({ fundCode, date, trades, fileName: reading.file?.name }));
    void submit((api) => api.post("/trades", { items: sent, reason }), {
      amends: true,
      success: t("holdings.trades.entered", { count: items.length }),
      redirect: `/holdings?date=${items
        .map(({ date }) => date)
        .sort()
        .at(-1)}`,
    });
  }

  const standingOf = (item: PreviewedTrades): ReactNode =>
    corrects(item) ? (
      <Badge tone="warning">{t("holdings.trades.replaces", { version: item.version - 1 })}</Badge>
    ) : (
      <Badge tone={item.changed ? "info" : "neutral"}>
        {t(item.changed ? "holdings.import.states.ready" : "holdings.import.unchanged")}
      </Badge>
    );

  return (
    <>
      <TableSource onFile={reading.read} busy={reading.busy} />
      <ProblemAlert problem={reading.problem} />
      <FileReading reading={reading} fields={TRADE_FIELDS.map((key) => [key, t(`holdings.columns.${key}`)])} />
      {items.length > 0 && errors.length === 0 && (
        <>
          <Table
            label={t("holdings.trades.title")}
            rows={items}
            columns={[
              { header: t("common.fund"), cell: ({ fundCode }) => fundCode },
              { header: t("holdings.columns.date"), nowrap: true, cell: ({ date }) => date },
              { header: t("holdings.trades.title"), cell: (item) => <Trades item={item} /> },
              { header: t("holdings.columns.value"), amount: ({ amount }) => ({ value: amount }) },
              { header: t("common.status"), cell: standingOf },
            ]}
          />
          <SendBar
            label={t("holdings.trades.send")}
            corrects={items.some(corrects)}
            {...{ pending, problem }}
            onSend={send}
          >
            {t("holdings.trades.wholeDay")}
          </SendBar>
        </>
      )}
    </>
  );
}
