import type { z } from "zod";
import type { Power } from "@/lib/domain/audit/powers";
import { type Actor, PARTIES, type Side } from "@/lib/domain/platform/actor";
import { inPages } from "@/lib/formats/export/in-pages";
import { type ExportColumn, type ExportTable, pagesOf } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { drawSample, type Sampled, type sampleQuerySchema } from "@/lib/server/audit/workbench/draw-sample";
import { findReport } from "@/lib/server/audit/workbench/find-report";
import { type CashPeriodQuery, getCashPeriod } from "@/lib/server/audit/workbench/get-cash-period";
import { getPowers, type powersQuerySchema } from "@/lib/server/audit/workbench/get-powers";
import { type Access, type accessFilterSchema, listAccesses } from "@/lib/server/audit/workbench/list-accesses";
import { listPowerSpells, type PowerSpell, type SpellsQuery } from "@/lib/server/audit/workbench/list-power-spells";
import type { ReportFilter, ReportLine } from "@/lib/server/audit/workbench/report";
import type { EntryView } from "@/lib/server/cash/accounts/list-entries";
import { entryColumns } from "./cash-tables";
import { instructionColumns } from "./instruction-table";

export function reportTable(actor: Actor, name: string, filter: ReportFilter, t: Words): ExportTable<ReportLine> {
  const report = findReport(name);
  return {
    title: t(`audit.reports.${report.name}.title`),
    columns: [
      { header: t("audit.line.record"), width: 24, value: (row) => row.record },
      { header: t("audit.line.owner"), value: (row) => row.owner },
      { header: t("common.date"), kind: "date", value: (row) => row.date },
      { header: t("audit.line.subject"), width: 40, value: (row) => row.subject },
      { header: t("common.currency"), width: 9, value: (row) => row.money?.currency },
      { header: t("common.amount"), kind: "number", value: (row) => row.money?.amount },
      { header: t("audit.line.notes"), width: 90, value: (row) => row.notes.join(" | ") },
    ],
    pages: pagesOf((cursor?: string) => report.page(actor, { ...filter, cursor }, t)),
  };
}

export function cashPeriodTable(actor: Actor, query: CashPeriodQuery, t: Words): ExportTable<Partial<EntryView>> {
  async function page(cursor?: number): Promise<{ items: Partial<EntryView>[]; nextCursor: number | null }> {
    const { items, nextCursor, currency, from, to, opening, closing } = await getCashPeriod(actor, {
      ...query,
      cursor,
    });
    const first = { currency, valueDate: from, memo: t("audit.cash.opening"), balanceAfter: opening };
    const last = { currency, valueDate: to, memo: t("audit.cash.closing"), balanceAfter: closing };
    return { items: [...(cursor ? [] : [first]), ...items, ...(nextCursor ? [] : [last])], nextCursor };
  }
  return { title: `${t("audit.tabs.cash")} ${query.fund}`, columns: entryColumns(t), pages: pagesOf(page) };
}

export async function sampleTable(
  actor: Actor,
  query: z.output<typeof sampleQuerySchema>,
  t: Words,
): Promise<ExportTable<Sampled>> {
  const { items, seed, population } = await drawSample(actor, query);
  return {
    title: t("audit.tabs.sample"),
    columns: instructionColumns<Sampled>(t, [
      { header: t("audit.sample.seed"), value: () => seed },
      { header: t("audit.sample.population"), kind: "number", value: () => population },
      { header: t("audit.sample.ticket"), width: 70, value: (row) => row.ticket },
    ]),
    pages: [items],
  };
}

function powerColumns(t: Words): ExportColumn<Power>[] {
  const capsOf = ({ caps }: Power): string[] =>
    Object.entries(caps ?? {}).map(([currency, cap]) => `${currency} ${cap ?? t("notices.noCap")}`);
  return [
    { header: t("common.person"), value: (row) => row.name },
    { header: t("notices.stepsLabel"), value: (row) => row.steps.map((s) => t(`audit.steps.${s}`)).join(" / ") },
    {
      header: t("notices.types"),
      value: ({ types }) => (types === "all" ? t("notices.allTypes") : types.map((s) => t(`types.${s}`)).join(" / ")),
    },
    { header: t("notices.cap"), value: (row) => (row.caps ? capsOf(row).join(" / ") : t("notices.noCap")) },
    { header: t("signer.fingerprint"), width: 70, value: (row) => row.keyFingerprint },
    { header: t("audit.powers.verdict"), value: ({ bar }) => t(bar ? `audit.bars.${bar}` : "audit.powers.could") },
    { header: t("signing.standIns"), width: 40, value: ({ standIn }) => standIn && t("signing.spell", standIn) },
  ];
}

export async function powersTable(
  actor: Actor,
  query: z.output<typeof powersQuerySchema>,
  t: Words,
): Promise<ExportTable<Power & { side: Side }>> {
  const powers = await getPowers(actor, query);
  return {
    title: `${t("audit.tabs.powers")} ${query.fund}`,
    columns: [
      { header: t("common.time"), kind: "moment", value: () => powers.at },
      { header: t("audit.powers.side"), value: (row) => t(`common.${row.side}`) },
      { header: t("nav.notices"), width: 24, value: (row) => (row.side === "manager" ? powers.notice?.number : null) },
      ...powerColumns(t),
      {
        header: t("signing.twoSteps"),
        width: 24,
        value: ({ side, steps }) =>
          side === "manager" && steps.includes("check")
            ? powers.notice?.twoStepLimits?.map(({ currency, upTo }) => `${currency} ${upTo}`).join(" / ")
            : null,
      },
    ],
    pages: PARTIES.map((side) => powers[side].map((power) => ({ ...power, side }))),
  };
}

/** A time without a notice is a row too, which names nobody. */
type SpellRow = Pick<PowerSpell, "side" | "since" | "until"> & { fundCode: string; spell?: PowerSpell };

export async function spellTable(
  actor: Actor,
  query: SpellsQuery,
  t: Words,
): Promise<ExportTable<SpellRow> & { defaults: SpellsQuery }> {
  const { from, to, items, withoutNotice } = await listPowerSpells(actor, query);
  const rows: SpellRow[] = [
    ...withoutNotice.flatMap((gap) => gap.funds.map((fundCode) => ({ ...gap, fundCode, side: "manager" as const }))),
    ...items.flatMap((spell) => spell.funds.map((fundCode) => ({ ...spell, fundCode, spell }))),
  ];
  return {
    title: t("audit.tabs.powersOver"),
    defaults: { from, to },
    columns: [
      { header: t("funds.code"), value: (row) => row.fundCode },
      { header: t("audit.powers.side"), value: (row) => t(`common.${row.side}`) },
      { header: t("audit.powers.start"), kind: "moment", value: (row) => row.since },
      { header: t("audit.powers.end"), kind: "moment", value: (row) => row.until },
      {
        header: t("nav.notices"),
        width: 24,
        value: ({ spell }) => (spell ? spell.notice?.number : t("audit.powers.noNotice")),
      },
      ...powerColumns(t).map((column) => ({ ...column, value: ({ spell }: SpellRow) => spell && column.value(spell) })),
    ],
    pages: inPages(rows.sort((a, b) => a.fundCode.localeCompare(b.fundCode))),
  };
}

export function accessTable(actor: Actor, filter: z.output<typeof accessFilterSchema>, t: Words): ExportTable<Access> {
  return {
    title: t("audit.tabs.log"),
    columns: [
      { header: t("security.seq"), kind: "number", width: 9, value: (row) => row.seq },
      { header: t("common.time"), kind: "moment", value: (row) => row.at },
      { header: t("common.person"), value: (row) => row.person },
      { header: t("audit.log.action"), value: (row) => t(`events.audit_${row.action}`) },
      { header: t("audit.log.what"), width: 70, value: (row) => row.path ?? row.what },
      { header: t("common.details"), width: 36, value: (row) => row.about },
    ],
    pages: pagesOf((cursor?: number) => listAccesses(actor, { ...filter, cursor })),
  };
}
