import { exportRoute } from "@/lib/api/export-route";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { limitBoardTable } from "@/lib/server/supervision/board/board-table";
import { runQuerySchema } from "@/lib/server/supervision/board/find-run";
import {
  getLimitBoard,
  limitBoardFilterSchema,
  limitBoardQuerySchema,
  limitBoardSchema,
} from "@/lib/server/supervision/board/get-board";
import { fundLimitsSchema, getFundLimits } from "@/lib/server/supervision/board/get-fund-limits";
import {
  getLimitGroups,
  limitGroupsQuerySchema,
  limitGroupsSchema,
} from "@/lib/server/supervision/board/get-limit-groups";

export const limitBoardRoutes: Route[] = [
  route("GET /limits", {
    summary: "Read how every fund stands against its investment limits on a day, the worst first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: limitBoardQuerySchema,
    response: limitBoardSchema,
    handle: ({ actor, query }) => getLimitBoard(actor, query),
  }),
  exportRoute("GET /exports/limits", {
    summary: "Export each limit of each fund on that board",
    roles: FUND_READERS,
    query: limitBoardFilterSchema,
    table: ({ actor, query, t }) => limitBoardTable(actor, query, t),
  }),
  route("GET /funds/{code}/limits", {
    summary: "Read a fund's limits as they were judged for a day, with their trends and the inputs used",
    roles: FUND_READERS,
    query: runQuerySchema,
    response: fundLimitsSchema,
    handle: ({ actor, params, query }) => getFundLimits(actor, params.code, query),
  }),
  route("GET /funds/{code}/limits/groups", {
    summary: "Read every group of one judged limit, and the holdings or trades behind one of them",
    roles: FUND_READERS,
    query: limitGroupsQuerySchema,
    response: limitGroupsSchema,
    handle: ({ actor, params, query }) => getLimitGroups(actor, params.code, query),
  }),
];
