import { type FactName, FACTS, type FactValue, RATINGS } from "@/lib/domain/agreements/limits/vocabulary";
import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";
import type { Parsed } from "@/lib/domain/platform/refusal";
import { STATED_FACTS } from "@/lib/domain/supervision/facts/stated-facts";
import { type Cell, type CellReader, choiceOf, readDate, readText, type TableColumn } from "@/lib/formats/tables";
import { figuresOf, readIdentifier } from "@/lib/formats/tables/cells";
import { readFigures } from "@/lib/formats/tables/read-amount";
import { translate } from "@/lib/i18n/translate";
import { VENDOR_CHOICES, VENDOR_HEADINGS } from "./vendor-words";

export type FactColumn = "code" | "name" | "party" | "fundCode" | "issueAmount" | FactName;

const labelsOf = (key: string): [string, string] => [translate("zh", key), translate("en", key)];

export const CODE_COLUMN: TableColumn<"code"> = {
  key: "code",
  names: ["证券代码", "Security code", "Wind代码", "股票代码", "债券代码"],
  looseNames: ["代码", "基金代码"],
};
export const NAME_COLUMN: TableColumn<"name"> = {
  key: "name",
  names: ["证券简称", "Security name", "证券名称", "股票简称", "债券简称"],
  looseNames: ["简称", "名称", "基金简称"],
  ranked: true,
};

export const FACT_COLUMNS: TableColumn<FactColumn>[] = [
  CODE_COLUMN,
  NAME_COLUMN,
  { key: "party", names: ["机构名称", "Party’s name"], looseNames: ["公司名称", "银行名称"] },
  { key: "fundCode", names: ["产品代码", "Own fund’s code", "本基金代码"], onlyByNames: true },
  { key: "issueAmount", names: ["债券发行总额", "Bond issue at par", "发行总额"], amount: "balance" },
  ...STATED_FACTS.map((key): TableColumn<FactColumn> => ({
    key,
    names: labelsOf(`limits.facts.${key}`),
    looseNames: VENDOR_HEADINGS[key],
    ...(FACTS[key].kind === "number" && { amount: "balance" }),
  })),
];

const EXCHANGES: Record<string, string> = { SS: "SH", XSHG: "SH", XSHE: "SZ" };

/** 600036.SH, SH600036 or a bare code. 700 may have been 000700 or 00700, so lost zeros are not guessed. */
export function readSecurityCode(cell: Cell): Parsed<string> {
  const read = readIdentifier(cell);
  if (!read.ok) return read;
  const typed = read.value.toUpperCase().replace(/^(SH|SZ|BJ|HK)\.?(\d{4,6})$/, "$2.$1");
  const [, digits, suffix] = /^(\d+)(?:[. ]([A-Z]{2,4}))?$/.exec(typed) ?? [];
  if (!digits) {
    const isCode = /^[A-Z0-9][A-Z0-9._ -]{0,39}$/.test(typed) && !/^\d+\.\d+$/.test(typed);
    return isCode ? { ok: true, value: typed } : { ok: false, code: "FACT_NOT_A_CODE" };
  }
  if (suffix)
    return { ok: true, value: `${digits.padStart(suffix === "HK" ? 5 : 6, "0")}.${EXCHANGES[suffix] ?? suffix}` };
  const isWhole = digits.length > 5 || (digits.length === 5 && digits.startsWith("0"));
  return isWhole ? { ok: true, value: digits } : { ok: false, code: "FACT_CODE_SHORT", params: { code: digits } };
}

const readYesOrNo = choiceOf({ yes: ["是", "Y", "true", "1", "有"], no: ["否", "N", "false", "0", "不是"] });

const readFlag: CellReader<boolean> = (cell, heading) => {
  const read = readYesOrNo(cell, heading);
  return read.ok ? { ok: true, value: read.value === "yes" } : read;
};

/** `choiceOf` passes over + and -, which here are the point. */
function readRating(cell: Cell): Parsed<string> {
  const typed = figuresOf(cell)
    .toUpperCase()
    .replace(/\p{Pd}|−/gu, "-")
    .replace(/ |\(?SF\)?$/g, "");
  const value = /^(?:[无未]评级|UNRATED|NR)$/.test(typed) ? "unrated" : RATINGS.find((rating) => rating === typed);
  return value ? { ok: true, value } : { ok: false, code: "FACT_NOT_A_RATING" };
}

const scaled = (decimal: string, scale: number): string => withoutEndZeros(shiftDecimal(decimal, scale));

const readNumber: CellReader<string> = (cell, heading) => {
  const read = readFigures(typeof cell === "string" ? cell.replace(/[股份张]\s*$/, "") : cell, heading);
  if (!read.ok) return read;
  return read.value.decimal.startsWith("-")
    ? { ok: false, code: "FACT_NOT_A_NUMBER" }
    : { ok: true, value: scaled(read.value.decimal, 0) };
};

/** Bonds are held in 张, of 100 yuan at par, and vendors give their issues in money. */
export const readIssueAmount: CellReader<string> = (cell, heading) => {
  const read = readNumber(cell, heading);
  return read.ok ? { ok: true, value: scaled(read.value, -2) } : read;
};

const readUnits: CellReader<string> = (cell, heading) =>
  (heading.text + figuresOf(cell)).includes("元")
    ? { ok: false, code: "FACT_SIZE_IN_MONEY" }
    : readNumber(cell, heading);

/** Under a heading with %, 0.6 may be 0.6% or what a cell that shows 60% holds. */
const readShare: CellReader<string> = (cell, heading) => {
  const typed = figuresOf(cell);
  const read = readNumber(typed.replace(/%$/, ""), { ...heading, scale: 0 });
  if (!read.ok) return read;
  const [hasSign, isUnderSign, size] = [typed.endsWith("%"), /[%％]/.test(heading.text), Number(read.value)];
  if (!hasSign && size > 0 && size <= 1 === isUnderSign) return { ok: false, code: "FACT_SHARE_UNCLEAR" };
  return { ok: true, value: scaled(read.value, hasSign || isUnderSign ? -2 : 0) };
};

/** A vendor's word may stand for several options, as 被动指数型基金 does. */
function choicesReader(fact: FactName): CellReader<string[]> {
  const own = (FACTS[fact].options ?? []).map((option) => [option, labelsOf(`limits.choices.${fact}.${option}`)]);
  const names: Record<string, string[]> = Object.fromEntries(own);
  const values = Object.values(names).map(([label]) => label);
  for (const [options, words] of Object.entries(VENDOR_CHOICES[fact] ?? {}))
    names[options] = [...(names[options] ?? []), ...words];
  const readOne = choiceOf(names);
  return (cell, heading) => {
    const whole = readOne(cell, heading);
    const parts = whole.ok
      ? [whole]
      : figuresOf(cell)
          .split(/[,、;|+]/)
          .map((part) => readOne(part, heading));
    const chosen = new Set(parts.flatMap((part) => (part.ok ? part.value.split("+") : [])));
    return parts.every(({ ok }) => ok) && (chosen.size === 1 || FACTS[fact].kind === "choices")
      ? { ok: true, value: [...chosen] }
      : { ok: false, code: "NOT_ONE_OF", params: { values: values.join(", ") } };
  };
}

function readerOf(fact: FactName): CellReader<FactValue> {
  const { kind } = FACTS[fact];
  if (fact === "issueSize" || fact === "floatShares") return readUnits;
  if (fact === "groupCode") return readSecurityCode;
  if (kind !== "choice" && kind !== "choices")
    return { flag: readFlag, text: readText, date: readDate, number: readNumber, share: readShare, rating: readRating }[
      kind
    ];
  const readChoices = choicesReader(fact);
  return (cell, heading) => {
    const read = readChoices(cell, heading);
    return read.ok && kind === "choice" ? { ok: true, value: read.value.join() } : read;
  };
}

export const FACT_READERS = new Map(STATED_FACTS.map((fact) => [fact, readerOf(fact)]));
