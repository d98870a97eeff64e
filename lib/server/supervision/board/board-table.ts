import { describeLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import type { Actor } from "@/lib/domain/platform/actor";
import { leadingGroup, type StatedLimit } from "@/lib/domain/supervision/runs/states";
import type { ExportColumn, ExportTable } from "@/lib/formats/export/table";
import type { MessageKey } from "@/lib/i18n/keys";
import type { Words } from "@/lib/i18n/words";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { db } from "@/lib/server/platform/runtime";
import { limitsShownTo } from "./find-run";
import { type LimitBoardFilter, type ListedFund, listStandings } from "./get-board";

interface Row {
  fund: ListedFund;
  stated?: StatedLimit;
  group?: GroupResult;
}

/** A row for each limit, and one more for each further group that fails or warns. */
async function* rowsOf(actor: Actor, funds: ListedFund[]): AsyncGenerator<Row[]> {
  for (const fund of funds) {
    if (!fund.run) {
      yield [{ fund }];
      continue;
    }
    const { results, termsId } = await db().limitRun.findUniqueOrThrow({ where: { id: fund.run.id } });
    const { limits } = (await termsOf(db(), termsId)).supervision;
    yield limitsShownTo(actor, limits, results).flatMap((stated) => {
      const noted = stated.result.groups.filter(({ outcome, near }) => outcome === "fail" || near);
      return (noted.length > 0 ? noted : [leadingGroup(stated.result)]).map((group) => ({ fund, stated, group }));
    });
  }
}

function stateIn(t: Words, { fund, stated, group }: Row): string {
  if (!stated) return t(`limitBoard.funds.${fund.state}`);
  return t(`limitBoard.limits.${stated.state === "breach" && group?.near ? "warning" : stated.state}`);
}

export async function limitBoardTable(
  actor: Actor,
  filter: LimitBoardFilter,
  t: Words,
): Promise<ExportTable<Row> & { defaults: { date: string } }> {
  const { date, listed } = await listStandings(actor, filter);
  const say: Say = (key, values) => t(key as MessageKey, values);
  const sentences = new Map<object, string>();
  function sentenceOf({ stated }: Row): string | undefined {
    if (stated && !sentences.has(stated.limit)) sentences.set(stated.limit, describeLimit(stated.limit, say));
    return stated && sentences.get(stated.limit);
  }
  const figures = (["figure", "room", "amount", "base", "roomAmount"] as const).map((name): ExportColumn<Row> => ({
    header: t(`limitBoard.columns.${name}`),
    kind: "number",
    width: 18,
    value: ({ group }) => group?.[name],
  }));
  return {
    title: `${t("limitBoard.title")}-${date}`,
    defaults: { date },
    columns: [
      { header: t("limitBoard.columns.fundCode"), value: ({ fund }) => fund.fund.code },
      { header: t("common.fund"), width: 34, value: ({ fund }) => fund.fund.name },
      { header: t("limitBoard.valuedOn"), kind: "date", value: ({ fund }) => fund.date },
      { header: t("limitBoard.version"), kind: "number", value: ({ fund }) => fund.run?.version },
      { header: t("limitBoard.columns.clause"), width: 16, value: ({ stated }) => stated?.limit.clause },
      { header: t("limitBoard.limit"), width: 60, value: sentenceOf },
      { header: t("common.status"), value: (row) => stateIn(t, row) },
      { header: t("limitBoard.group"), width: 28, value: ({ group }) => group?.name },
      ...figures,
      {
        header: t("limitBoard.lacks"),
        width: 30,
        value: ({ stated }) => stated?.result.missing.map(({ what }) => t(`limits.missing.${what}`)).join("; "),
      },
    ],
    pages: rowsOf(actor, listed),
  };
}
