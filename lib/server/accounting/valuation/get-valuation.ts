import { withUnitValues } from "@/lib/domain/accounting/valuation/figures";
import type { Publication, ValuationDetail } from "@/lib/domain/accounting/valuation/view";
import type { Actor } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isDate, toIso } from "@/lib/domain/platform/time";
import { exceptionsOfDay } from "@/lib/server/accounting/exceptions/day-exceptions";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { findFund } from "@/lib/server/platform/access/funds";
import { reachOf } from "@/lib/server/platform/access/grants";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { valuationSubject, withValuations } from "./stored-valuations";
import { type FundDay, sidesSeen, valuationViews } from "./valuation-view";

export interface ValuationAddress {
  code: string;
  date: string;
}

export async function findValuationDay(actor: Actor, { code, date }: ValuationAddress): Promise<FundDay> {
  const fund = await findFund(actor, code);
  const day = { fund: { ...fund, reach: await reachOf(actor, fund.id) }, date };
  if (!isDate(date) || sidesSeen(day).length === 0) throw notFound();
  return day;
}

/** Null unless the two sides differ. */
export async function publicationOf(
  { tx, installationId }: Reader,
  { fund, date }: FundDay,
): Promise<Publication | null> {
  const [found] = await withValuations(tx, [{ fundId: fund.id, date }]);
  const { status, manager, custodian } = found?.valuation ?? {};
  return status === "differs" && manager && custodian
    ? { installation: installationId, fundCode: fund.code, date, manager, custodian }
    : null;
}

export async function getValuation(actor: Actor, address: ValuationAddress): Promise<ValuationDetail> {
  const day = await findValuationDay(actor, address);
  const reader = await plainReader(actor);
  const [view] = await valuationViews(reader, [day]);
  if (!view) throw notFound();
  const { unitDecimals } = (await termsOf(reader.tx, day.fund.termsId)).valuation;
  const entries = await reader.tx.logEntry.findMany({
    where: { logId: day.fund.id, subjectId: valuationSubject(day.date), audience: { in: ["both", ...sidesSeen(day)] } },
    select: { at: true, kind: true, body: true },
    orderBy: { subjectSeq: "asc" },
  });
  const history = entries.map((entry) => {
    const logged = bodyOf(entry, "valuation.");
    const step = {
      at: toIso(entry.at),
      by: logged.actor?.name ?? "",
      reason: ("reason" in logged && logged.reason) || null,
    };
    return "side" in logged
      ? { ...step, what: logged.side, figures: withUnitValues(logged.figures, unitDecimals) }
      : { ...step, what: logged.status, figures: null };
  });
  const counted = entries.flatMap((entry) => {
    const logged = bodyOf(entry, "valuation.");
    const figures =
      "content" in logged
        ? (logged.content as Publication).manager
        : "manager" in logged && logged.status === "confirmed" && logged.manager;
    return figures ? [withUnitValues(figures, unitDecimals)] : [];
  });
  const exceptions = await exceptionsOfDay(reader.tx, day.fund.id, view, unitDecimals);
  return { ...view, ...exceptions, counted, history, publication: await publicationOf(reader, day) };
}
