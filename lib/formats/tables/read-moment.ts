import type { Parsed } from "@/lib/domain/platform/refusal";
import { addDays, isDate, toIso } from "@/lib/domain/platform/time";
import { figuresOf } from "./cells";
import type { Cell, NumberCell } from "./sheet";

/** What a cell says of a day and a time of day ("HH:MM:SS"), in Beijing. */
interface CellMoment {
  date?: string;
  time?: string;
}

const DAY_SECONDS = 86_400;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const WEEKDAY =
  /\(?(?:(?:星期|周)[一二三四五六日天]|\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b,?)\)?/i;
const YEAR_FIRST =
  /^(\d{4}) ?[-/.年 ] ?(\d{1,2}) ?[-/.月 ] ?(\d{1,2})(?!\d) ?[日号]?|^(\d{4})(\d{2})(\d{2})(?=$|\D|\d{6}$)/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/;
const DAY_MONTH_NAME = /^(\d{1,2})(?:st|nd|rd|th)?[- /]?([a-z]{3})[a-z]*[-,. /]*(\d{4}|\d{2})(?![\d:])/i;
const MONTH_NAME_DAY = /^([a-z]{3})[a-z]*[-. ]+(\d{1,2})(?:st|nd|rd|th)?[-, ]+(\d{4})(?!\d)/i;
const CLOCK =
  /^(上午|早上|中午|下午|晚上)? ?(\d{1,2})(?: ?[:时点] ?(?:(\d{1,2})分?(?::?(\d{2})(?:\.\d+)?秒?)?|(半)|整)?|(\d{2})(\d{2})?|(?= ?[ap]))之?前? ?(?:([ap])\.?m\.?)?$/i;

const NO_DATE = { ok: false, code: "CELL_NOT_A_DATE" } as const;
const NO_TIME = { ok: false, code: "NOT_A_TIME" } as const;
const two = (part: string | number): string => String(part).padStart(2, "0");
const monthOf = (name = ""): number => MONTHS.indexOf(name.toLowerCase()) + 1;

function clockOf(text: string): string | undefined {
  const [found, part, hours = "", minutes, seconds, half, packedMinutes, packedSeconds, meridiem] =
    CLOCK.exec(text) ?? [];
  if (!found || text.endsWith(":") || (minutes?.length === 1 && /:\d$/.test(text))) return undefined;
  let hour = Number(hours);
  const afternoon = meridiem
    ? /p/i.test(meridiem)
    : part === "下午" || part === "晚上" || (part === "中午" && hour < 3);
  const morning = !afternoon && Boolean(meridiem ?? part) && part !== "中午";
  if (morning && hour > 12) return undefined;
  if (afternoon && hour < 12) hour += 12;
  if (meridiem && morning && hour === 12) hour = 0;
  const time = [hour, half ? 30 : (minutes ?? packedMinutes ?? 0), seconds ?? packedSeconds ?? 0].map(two).join(":");
  return /^(?:[01]\d|2[0-3])(?::[0-5]\d){2}$/.test(time) ? time : undefined;
}

/** The date that some text starts with, and how long it is. */
function leadingDate(text: string): Parsed<[date: string, length: number]> {
  const dated = (found: string, year = "", month: string | number = "", day = ""): Parsed<[string, number]> => {
    const date = `${year.padStart(4, "20")}-${two(month)}-${two(day)}`;
    return isDate(date) && /^(?:19|20)/.test(date) ? { ok: true, value: [date, found.length] } : NO_DATE;
  };
  let parts = YEAR_FIRST.exec(text);
  if (parts) return dated(parts[0], parts[1] ?? parts[4], parts[2] ?? parts[5], parts[3] ?? parts[6]);
  if ((parts = DAY_MONTH_NAME.exec(text))) return dated(parts[0], parts[3], monthOf(parts[2]), parts[1]);
  if ((parts = MONTH_NAME_DAY.exec(text))) return dated(parts[0], parts[3], monthOf(parts[1]), parts[2]);
  if (!(parts = YEAR_LAST.exec(text))) return NO_DATE;
  const [dayFirst, monthFirst] = [
    dated(parts[0], parts[3], parts[2], parts[1]),
    dated(parts[0], parts[3], parts[1], parts[2]),
  ];
  if (!dayFirst.ok || !monthFirst.ok || dayFirst.value[0] === monthFirst.value[0])
    return dayFirst.ok ? dayFirst : monthFirst;
  return { ok: false, code: "CELL_DATE_AMBIGUOUS", params: { one: monthFirst.value[0], other: dayFirst.value[0] } };
}

function fromSerial({ number, date1904 }: NumberCell): CellMoment {
  const seconds = Math.round(number * DAY_SECONDS);
  const days = Math.floor(seconds / DAY_SECONDS);
  const time = new Date((seconds % DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  return days === 0 ? { time } : { date: addDays(date1904 ? "1904-01-01" : "1899-12-30", days), time };
}

/** A time of day, or a day from about 1970 to 2100. Other numbers, such as 20260303 or 1400, are read as their digits. */
const isSerial = (cell: Cell): cell is NumberCell =>
  typeof cell !== "string" &&
  "number" in cell &&
  ((cell.number >= 0 && cell.number < 1) || (cell.number > 25_000 && cell.number < 73_000));

/** A date, a time, or both. A day's serial number in text is refused: it does not say which of Excel's calendars it is in. */
export function readMoment(cell: Cell): Parsed<CellMoment> {
  if (isSerial(cell)) return { ok: true, value: fromSerial(cell) };
  const text = figuresOf(cell)
    .replace(WEEKDAY, "")
    .replace(/\p{Pd}/gu, "-")
    .trim();
  const date = leadingDate(text);
  if (!date.ok) {
    const time = clockOf(text);
    return time ? { ok: true, value: { time } } : date;
  }
  const [day, length] = date.value;
  const [, clock = "", offset] = /^[T, ]*(.*?) ?(Z|[+-]\d{2}:?\d{2})?$/.exec(text.slice(length)) ?? [];
  if (clock === "") return offset ? NO_DATE : { ok: true, value: { date: day } };
  const time = clockOf(clock);
  if (!time) return NO_DATE;
  if (!offset) return { ok: true, value: { date: day, time } };
  const moment = new Date(`${day}T${time}${offset.replace(/(\d{2}):?(\d{2})/, "$1:$2")}`);
  if (Number.isNaN(moment.getTime())) return NO_DATE;
  return { ok: true, value: { date: toIso(moment).slice(0, 10), time: toIso(moment).slice(11, 19) } };
}

/** "YYYY-MM-DD". A time of day beside it is left out. */
export function readDate(cell: Cell): Parsed<string> {
  const read = readMoment(cell);
  if (!read.ok) return read;
  return read.value.date ? { ok: true, value: read.value.date } : NO_DATE;
}

/** "HH:MM". Seconds are not dropped, and a date beside it must be `onDate`, where that is given. */
export function readTime(cell: Cell, onDate?: string): Parsed<string> {
  const read = readMoment(cell);
  const { date, time } = read.ok ? read.value : {};
  if (!time?.endsWith(":00") || (date && time === "00:00:00")) return NO_TIME;
  if (date && onDate && date !== onDate) return { ok: false, code: "CELL_OTHER_DAY", params: { date, onDate } };
  return { ok: true, value: time.slice(0, 5) };
}

/** "YYYY-MM". Excel turns a typed month into its first day. */
export function readMonth(cell: Cell): Parsed<string> {
  const [, year, month] = /^(\d{4}) ?[-/.年]? ?(\d{1,2})月?$/.exec(isSerial(cell) ? "" : figuresOf(cell)) ?? [];
  // As a number, 2026.1 may have been 2026.10.
  const read = readDate(year && (typeof cell === "string" || month?.length === 2) ? `${year}-${month}-1` : cell);
  return read.ok && read.value.endsWith("-01")
    ? { ok: true, value: read.value.slice(0, 7) }
    : { ok: false, code: "NOT_A_MONTH" };
}
