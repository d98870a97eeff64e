import type { Parsed } from "@/lib/domain/platform/refusal";
import { chineseNamesOf, type Currency, decimalsOf } from "./currency";
import { MAX_MINOR } from "./money";

/*
 * Amounts in capitals (大写金额), by the People's Bank's 《正确填写票据和结算凭证的基本规定》.
 * `spell` is the only statement of the rule. Reading adds up the characters leniently, spells that sum, and accepts
 * the text only if it is one of the spellings: so no text can be read as an amount that it does not legally say.
 */

const DIGITS = "零壹贰叁肆伍陆柒捌玖";
const PLACES = ["", "拾", "佰", "仟"];
const FRACTIONS = "角分厘";
const VARIANTS: Record<string, string> = { 貳: "贰", 陸: "陆", 億: "亿", 萬: "万", 圓: "元", 圆: "元", 正: "整" };
const ALPHABET = `${DIGITS}拾佰仟万亿元${FRACTIONS}整`;
const MAX_LENGTH = 80;

/** Text that every spelling has, or that may be left out; `written` says whether Hufu writes it. */
type Piece = string | { optional: string; written: boolean };

function spellWhole(whole: bigint): Piece[] {
  const digits = whole.toString();
  const pieces: Piece[] = [];
  let afterZero = false;
  for (let index = 0; index < digits.length; index++) {
    const digit = Number(digits[index]);
    const place = digits.length - 1 - index;
    if (digit !== 0) {
      // A run of zeros that ends at a 万 place, with thousands following, need not be written.
      if (afterZero) pieces.push(place % 8 === 3 ? { optional: "零", written: true } : "零");
      pieces.push(DIGITS.charAt(digit) + PLACES[place % 4]);
    }
    afterZero = digit === 0;
    if (place === 8) pieces.push("亿");
    else if (place % 8 === 4 && Number(digits.slice(Math.max(0, index - 3), index + 1)) > 0) pieces.push("万");
  }
  return [...pieces, "元"];
}

function spell(minor: bigint, decimals: number): Piece[] {
  if (minor === 0n) return ["零元整"];
  const scale = 10n ** BigInt(decimals);
  const whole = minor / scale;
  const fraction = (minor % scale).toString().padStart(decimals, "0").replace(/0+$/, "");
  const pieces = whole > 0n ? spellWhole(whole) : [];
  [...fraction].forEach((digit, index) => {
    if (digit === "0") return;
    if (index === 0 && whole > 0n && whole % 10n === 0n) pieces.push({ optional: "零", written: false });
    if (fraction[index - 1] === "0" && pieces.length > 0) pieces.push("零");
    pieces.push(DIGITS.charAt(Number(digit)) + FRACTIONS.charAt(index));
  });
  if (fraction.length === 0) pieces.push("整");
  if (fraction.length === 1) pieces.push({ optional: "整", written: false });
  return pieces;
}

export function toCapitals(minor: bigint, currency: Currency): string {
  if (minor < 0n || minor > MAX_MINOR) throw new RangeError(`${minor} has no spelling in capitals`);
  const pieces = spell(minor, decimalsOf(currency));
  const words = pieces.map((piece) => (typeof piece === "string" ? piece : piece.written ? piece.optional : ""));
  return chineseNamesOf(currency)[0] + words.join("");
}

/** What the characters add up to, in thousandths, whether or not they stand in a legal order. */
function addUp(words: string): bigint {
  let thousandths = 0n;
  let hundredMillions = 0n;
  let group = 0n;
  let digit = 0n;
  for (const character of words) {
    if (DIGITS.includes(character)) {
      digit = BigInt(DIGITS.indexOf(character));
      continue;
    }
    if (PLACES.includes(character)) group += digit * 10n ** BigInt(PLACES.indexOf(character));
    else if (FRACTIONS.includes(character)) thousandths += digit * 10n ** BigInt(2 - FRACTIONS.indexOf(character));
    else if (character === "万") group = (group + digit) * 10_000n;
    else if (character === "亿") [hundredMillions, group] = [group + digit, 0n];
    else if (character === "元") thousandths += (hundredMillions * 100_000_000n + group + digit) * 1000n;
    digit = 0n;
  }
  return thousandths;
}

/** Reads any legal spelling. One amount has several, so capitals are compared by value and never as text. */
export function parseCapitals(text: string, currency: Currency): Parsed<bigint> {
  const typed = text.trim();
  if (typed.length > MAX_LENGTH) return { ok: false, code: "CAPITALS_MALFORMED" };
  const names = chineseNamesOf(currency);
  const name = names.find((candidate) => typed.startsWith(candidate));
  if (name === undefined) return { ok: false, code: "CAPITALS_CURRENCY", params: { name: names[0] } };
  if (/\s/.test(typed)) return { ok: false, code: "CAPITALS_SPACE" };

  const characters = [...typed.slice(name.length)].map((character) => VARIANTS[character] ?? character);
  const stranger = characters.find((character) => !ALPHABET.includes(character));
  if (stranger) return { ok: false, code: "CAPITALS_CHARACTER", params: { character: stranger } };

  const words = characters.join("");
  const decimals = decimalsOf(currency);
  const minor = addUp(words) / 10n ** BigInt(3 - decimals);
  if (minor > MAX_MINOR) return { ok: false, code: "CAPITALS_MALFORMED" };

  const pattern = spell(minor, decimals).map((piece) => (typeof piece === "string" ? piece : `${piece.optional}?`));
  const legal = new RegExp(`^${pattern.join("")}$`);
  if (legal.test(words)) return { ok: true, value: minor };
  const onlyTheEndIsWrong = legal.test(`${words}整`) || legal.test(words.replace(/整$/, ""));
  return { ok: false, code: onlyTheEndIsWrong ? "CAPITALS_ENDING" : "CAPITALS_MALFORMED" };
}
