import { useEffect, useEffectEvent, useRef, useState } from "react";
import { api } from "@/components/kit/api/client";
import { useHeardRows } from "@/components/kit/live/heard";
import type { RowPage } from "@/lib/domain/instructions/patch-list";
import { type FlowTotal, totalsByFlow } from "@/lib/domain/instructions/totals";
import { viewQueryOf } from "@/lib/domain/instructions/views";
import { useLiveRows } from "./use-live-rows";

/** A longer list is added up only when asked, since that reads every row of it. */
export const MOST_UNASKED = 10_000;
/** On a busy day something changes each second, and every open list would ask again. */
const REST_MS = 15_000;

type Totals = FlowTotal[] | "adding" | "many" | "failed";

/** A list of one page is added up from its live rows. The server adds up a longer one, after the page is shown. */
export function useListTotals(page: RowPage): { totals: Totals; addUp: () => void } {
  const [rows, heard] = [useLiveRows(page), useHeardRows()];
  const isWhole = !page.more && !page.filter.cursor;
  const query = viewQueryOf({ ...page.filter, order: undefined, limit: undefined });
  const [answer, setAnswer] = useState<{ query: string; totals: Totals }>();
  // One that `stands` is of a whole history, and is not asked again as rows change.
  const asked = useRef({ query: "-", at: 0, stands: false });

  function ask(isByHand: boolean): void {
    const turn = (asked.current = { query, at: performance.now(), stands: isByHand });
    const show = (totals: Totals): void => {
      if (asked.current !== turn) return;
      turn.stands ||= totals === "many";
      setAnswer({ query, totals });
    };
    if (isByHand) show("adding");
    api
      .get<{ totals: FlowTotal[] | null }>(`/instructions/totals?${query}${isByHand ? "" : `&most=${MOST_UNASKED}`}`)
      .then(
        ({ totals }) => show(totals ?? "many"),
        () => show("failed"),
      );
  }
  const askUnasked = useEffectEvent(() => ask(false));

  useEffect(() => {
    const last = asked.current;
    const isSame = last.query === query;
    if (isWhole || (isSame && last.stands)) return undefined;
    const timer = setTimeout(() => askUnasked(), isSame ? last.at + REST_MS - performance.now() : 0);
    return () => clearTimeout(timer);
  }, [query, isWhole, heard, page]);

  const totals = isWhole ? totalsByFlow(rows) : answer?.query === query ? answer.totals : "adding";
  return { totals, addUp: () => ask(true) };
}
