import type { ClauseTopic } from "@/lib/domain/agreements/terms/terms";

/** What a person accepts one by one. Every term is under one part's paths; `fund` is the draft's own field. */
export const PARTS = {
  parties: ["fund"],
  timing: ["timing", "arrival"],
  notices: ["notice"],
  fees: ["fees", "valuation"],
  settlement: ["settlement", "funding", "dividends"],
  limits: ["supervision"],
  rest: [
    "attachmentRequired",
    "ticketWaivable",
    "faults",
    "shortFunds",
    "execution",
    "paper",
    "lists",
    "letters",
    "records",
    "duties",
  ],
} satisfies Record<string, string[]>;
export type PartId = keyof typeof PARTS;

/** The terms whose sentences show where the agreement deals with a topic, and how many levels of the clause to cite. */
export const CLAUSE_SOURCES: [topic: ClauseTopic, path: RegExp, depth: number][] = [
  ["timing", /^timing\.(?:lead|sendBy$)/, 2],
  ["noticeChange", /^notice\.announceDays/, 2],
  ["valuation", /^valuation\.(?:unitDecimals|announceAt)/, 1],
  ["fees", /^fees\./, 1],
  ["settlement", /^settlement\./, 1],
  ["dividends", /^dividends\./, 1],
  ["records", /^records\./, 1],
];
