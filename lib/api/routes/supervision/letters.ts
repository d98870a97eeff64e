import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { FUND_READERS, PARTIES } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import {
  LETTER_ACTIONS,
  LETTER_STEP_SCHEMAS,
  type LetterAction,
  letterDraftSchema,
} from "@/lib/domain/supervision/letter";
import { findFund } from "@/lib/server/platform/access/funds";
import { actOnLetter } from "@/lib/server/supervision/letters/act-on-letter";
import { getLetter, letterViewSchema } from "@/lib/server/supervision/letters/get-letter";
import { getLetterDates, letterDatesSchema } from "@/lib/server/supervision/letters/get-letter-dates";
import { findLetter } from "@/lib/server/supervision/letters/letter-access";
import { letterOutcomeSchema } from "@/lib/server/supervision/letters/letter-steps";
import { letterFilterSchema, listLetters } from "@/lib/server/supervision/letters/list-letters";
import { sendLetter } from "@/lib/server/supervision/letters/send-letter";

const SUMMARIES: Record<LetterAction, string> = {
  reply: "Answer the other side's letter",
  recheck: "Record whether the breach in one's own letter has been cured",
  report: "Record that the breach in one's own letter was reported to the regulator",
  withdraw: "Withdraw one's own letter",
};

export const letterRoutes: Route[] = [
  route("GET /letters", {
    summary: "List letters, newest first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: letterFilterSchema,
    response: pageOf(letterViewSchema),
    handle: ({ actor, query }) => listLetters(actor, query),
  }),
  route("GET /funds/{code}/letter-dates", {
    summary: "Read the reply date, and the possible cure dates, of a letter sent today",
    roles: PARTIES,
    response: letterDatesSchema,
    handle: ({ actor, params }) => getLetterDates(actor, params.code),
  }),
  route("POST /letters", {
    summary: "Send the other side a notice of a breach (signed as letter.send)",
    roles: PARTIES,
    locate: (actor, _params, sent) => findFund(actor, sent.fundCode),
    body: letterDraftSchema,
    status: 201,
    response: letterOutcomeSchema,
    handle: ({ caller, body }) => sendLetter(caller, body),
  }),
  route("GET /letters/{id}", {
    summary: "Read a letter with its replies, re-checks and report",
    roles: FUND_READERS,
    locate: byId(findLetter),
    response: letterViewSchema,
    handle: ({ actor, params }) => getLetter(actor, params.id),
  }),
  ...LETTER_ACTIONS.map((action) =>
    route(`POST /letters/{id}/${action}`, {
      summary: `${SUMMARIES[action]} (signed as letter.${action})`,
      roles: PARTIES,
      locate: byId(findLetter),
      body: LETTER_STEP_SCHEMAS[action],
      response: letterOutcomeSchema,
      handle: ({ caller, params, body }) => actOnLetter(caller, params.id, action, body),
    }),
  ),
];
