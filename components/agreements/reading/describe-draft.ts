import { get } from "react-hook-form";
import { describeTerms, type Words } from "@/components/agreements/terms/describe-terms";
import { ALL_FIELDS, type FieldKind, labelKeyOf } from "@/components/agreements/terms/term-fields";
import type { Lead } from "@/lib/domain/agreements/calendar/deadline";
import { describeLimit } from "@/lib/domain/agreements/limits/describe-limit";
import type { AgreementDraft, DraftPart, Passage } from "@/lib/domain/agreements/reading/draft";
import { isWithin } from "@/lib/domain/agreements/reading/draft-terms";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import { isAssumed } from "@/lib/domain/agreements/terms/terms";
import { smallPrintOf } from "@/components/agreements/terms/limits/compare-limits";

export interface ReadLine {
  path: string;
  label: string;
  value: string;
  /** What in the value did not come from the text. */
  caveat?: string;
  quotes: Passage[];
}

export interface PartInWords {
  read: ReadLine[];
  /** Spoken of, and left as not stated. `value` says why. */
  doubts: ReadLine[];
  /** The labels of the terms that were not found. */
  missing: string[];
}

const NAMES = { "fund.name": "funds.name", "fund.manager": "common.manager", "fund.custodian": "common.custodian" };

const overlaps = (one: string, other: string): boolean => isWithin(one, other) || isWithin(other, one);

/** One term alone. The terms' own sentences join several, of which only some may have been read. */
function showTerm(kind: FieldKind, term: unknown, { say, list }: Words): string {
  if (typeof kind !== "string") return say(`terms.${kind.words}.${term}`);
  if (term === null) return say("reading.statutory");
  switch (kind) {
    case "percent":
      return formatRate(String(term));
    case "flag":
      return say(term ? "common.yes" : "common.no");
    case "letters":
      return list(term as string[]);
    case "lead":
      return say(`terms.minutes.${(term as Lead).count}`, { n: (term as Lead).minutes });
    case "due": {
      const { days, time } = term as { days: number; time: string | null };
      return `T+${days} ${time ?? ""}`.trim();
    }
    case "timeByType":
      return list(
        Object.entries(term as object).map(([type, value]) =>
          say("terms.forType", { type: say(`types.${type}`), value }),
        ),
      );
    default:
      return String(term);
  }
}

function labelOf(path: string, { say }: Words): string {
  if (path in NAMES) return say(NAMES[path as keyof typeof NAMES]);
  if (path.startsWith("supervision.limits")) return say("limitEditor.limit");
  const [, type, shareClass = ""] = /\.([A-Z][A-Z0-9_]+)(?:\.([A-Z]))?$/.exec(path) ?? [];
  const field = ALL_FIELDS.find(([own]) => overlaps(own, path))?.[0];
  return [field ? say(labelKeyOf(field)) : path, type ? say(`types.${type}`) : "", shareClass].join(" ").trim();
}

function readLines(draft: AgreementDraft, words: Words): ReadLine[] {
  const { terms, fund, limits } = draft;
  const { say } = words;
  const quotesOf = (path: string): Passage[] => [
    ...new Map(
      draft.quotes.filter((quote) => overlaps(quote.path, path)).map((quote) => [quote.start, quote]),
    ).values(),
  ];
  const names = Object.entries(fund).map(([field, name]) => ({ path: `fund.${field}`, value: name ?? "" }));
  const fields = ALL_FIELDS.filter(([path, kind]) => kind !== "fees" && quotesOf(path).length > 0).map(
    ([path, kind]) => {
      const isPartial = isAssumed(terms, path);
      const caveat = isPartial ? say(kind === "lead" ? "reading.countAssumed" : "reading.partlyAssumed") : undefined;
      return { path, value: showTerm(kind, get(terms, path), words), caveat };
    },
  );
  const fees = describeTerms(terms, words)
    .flatMap(({ lines }) => lines.filter(({ path }) => path.startsWith("fees.items.")))
    .map(({ path, label, text }) => ({ path, label, value: text }));
  const limitLines = terms.supervision.limits.map((limit, at) => ({
    path: `supervision.limits.${at}`,
    label: limit.clause || say("limitEditor.limit"),
    value: [describeLimit(limit, say), ...smallPrintOf(limit, say)].join(" · "),
    caveat: limits[at]?.cureAssumed ? say("reading.cureAssumed") : undefined,
  }));
  return [...names, ...fees, ...fields, ...limitLines]
    .map((line) => ({
      label: labelOf(line.path, words),
      ...line,
      ...(line.path === "dividends.par" && { caveat: say("reading.parAssumed") }),
      // A name recurs in long lists of addresses, which add nothing.
      quotes: quotesOf(line.path).slice(0, line.path in NAMES ? 1 : undefined),
    }))
    .filter(({ quotes }) => quotes.length > 0);
}

/** Each part of a draft as a person checks it. */
export function describeDraft(draft: AgreementDraft, words: Words): (DraftPart & { lines: PartInWords })[] {
  const read = readLines(draft, words);
  const doubts = draft.doubts.map(({ path, reason, quotes }) => ({
    ...{ path, quotes },
    label: labelOf(path, words),
    value: words.say(`reading.doubts.${reason}`),
  }));
  const paths = [...Object.keys(NAMES), ...ALL_FIELDS.map(([path]) => path), "supervision.limits"];
  return draft.parts.map((part) => {
    const isOwn = ({ path }: { path: string }): boolean => part.paths.some((whole) => isWithin(path, whole));
    // A list of fees that lacks one is still not stated as a whole.
    const missing = paths.filter(
      (path) =>
        // The fund's page offers the usual duties, which would fill this list.
        !path.startsWith("duties.") &&
        part.notStated.some((one) => overlaps(one, path)) &&
        ![...read, ...doubts].some((line) => line.path === path),
    );
    const lines = {
      read: read.filter(isOwn),
      doubts: doubts.filter(isOwn),
      missing: missing.map((path) => labelOf(path, words)),
    };
    return { ...part, lines };
  });
}
