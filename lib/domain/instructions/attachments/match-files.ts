import { identityKey } from "@/lib/domain/platform/identity-key";

/** An instruction, or a row that will become one, by what a file's name may say of it. */
export interface Named {
  fundCode?: string;
  number?: string;
  tradeNumber?: string;
}

export interface FileMatch<Target> {
  /** The one that the path names beyond doubt. */
  sure?: Target;
  /** Otherwise those that it may mean, for a person to choose from. */
  candidates: Target[];
}

/** A run of Latin letters and digits, or one character of another script. A number is only ever compared as whole words. */
const WORD = /[A-Z0-9]+|[\u00c0-\u1fff\u3040-\ud7ff\u{20000}-\u{3ffff}]/gu;
/** No number is longer. */
const MOST_WORDS = 40;
const DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])$/;
/** What people write beside a number to say what the file is. */
const CAPTION =
  /银行间|现券|回购|成交|交易|通知|确认|划款|指令|附件|单据|凭证|编号|[单书号]|\b(?:TRADE|DEAL|TICKET|INSTRUCTION|NO)\b/g;

interface Word {
  text: string;
  /** Only a dash, a dot or a slash stands between it and the word before, as inside one number. */
  isJoined: boolean;
}

function wordsOf(text: string): Word[] {
  const plain = text.split(/\s+/).map(identityKey).join(" ");
  return [...plain.matchAll(WORD)].map(({ 0: word, index }) => ({
    text: word,
    isJoined: /[A-Z0-9][-./]$/.test(plain.slice(Math.max(0, index - 2), index)),
  }));
}

const keyOf = (words: Word[]): string => words.map(({ text }) => text).join(" ");

/** A serial this short, or a date, turns up in names by chance: 扫描0001, 对账单20260303. */
function isCommonplace(key: string): boolean {
  const compact = key.replaceAll(" ", "");
  return DATE.test(compact) || compact.length < (/^\d+$/.test(compact) ? 7 : 4);
}

type Index<Target> = Map<string, Target[]>;

function indexBy<Target>(
  targets: readonly Target[],
  textsOf: (target: Target) => (string | undefined)[],
): Index<Target> {
  const index: Index<Target> = new Map();
  for (const target of targets) {
    const spellings = textsOf(target).flatMap((text) => (text ? [text, identityKey(text)] : []));
    for (const key of new Set(spellings.map((text) => keyOf(wordsOf(text))))) {
      if (!index.get(key)?.push(target)) index.set(key, [target]);
    }
  }
  return index;
}

/** Words from `from` up to `to` that are a known number or code. */
interface Mention<Target> {
  from: number;
  to: number;
  targets: Target[];
}

/** One that lies inside a longer one does not count: T-1001-2 does not mention T-1001. */
function mentionsIn<Target>(words: Word[], index: Index<Target>): Mention<Target>[] {
  const mentions: Mention<Target>[] = [];
  for (let from = 0; from < words.length; from++) {
    const covered = Math.max(from, mentions.at(-1)?.to ?? 0);
    for (let to = Math.min(words.length, from + MOST_WORDS); to > covered; to--) {
      const targets = index.get(keyOf(words.slice(from, to)));
      if (!targets) continue;
      mentions.push({ from, to, targets });
      break;
    }
  }
  return mentions;
}

const holds = ({ from, to }: Mention<unknown>, place: number): boolean => from <= place && place < to;

/** What one name in a path says. Each list is the targets of one number or code. */
interface Reading<Target> {
  sure: Target[][];
  doubtful: Target[][];
  funds: Target[][];
  /** It holds what looks like the number of something that is not here. */
  namesAnother: boolean;
}

function read<Target>(name: string, isFolder: boolean, numbers: Index<Target>, codes: Index<Target>): Reading<Target> {
  const words = wordsOf(name);
  const named = mentionsIn(words, numbers);
  const funds = mentionsIn(words, codes).filter(({ from }) => !named.some((mention) => holds(mention, from)));
  const isUnexplained = (place: number): boolean => ![...named, ...funds].some((mention) => holds(mention, place));
  const hasDigits = (place: number, least: RegExp): boolean => {
    const text = words[place]?.text ?? "";
    return isUnexplained(place) && least.test(text) && !DATE.test(text);
  };

  function isSure({ from, to }: Mention<Target>): boolean {
    const rest = words.filter((_, place) => (place < from || place >= to) && !funds.some((fund) => holds(fund, place)));
    const said = keyOf(rest).replace(/(?<=[^A-Z0-9]) (?=[^A-Z0-9])/g, "");
    if (said.replace(CAPTION, "").trim() === "") return true;
    // A folder of many tickets may well be called "CBT1001等18笔".
    if (isFolder || isCommonplace(keyOf(words.slice(from, to)))) return false;
    // With more joined on, it may be part of a longer number that is not in this batch.
    const goesOn = words[to]?.isJoined && hasDigits(to, /\d/);
    const wasBegun = words[from]?.isJoined && /^\d/.test(words[from].text) && hasDigits(from - 1, /./);
    return !goesOn && !wasBegun;
  }

  const sure = named.filter(isSure);
  // Beside a sure number, the 1 of "(1)" says nothing, though some instruction may be number 1.
  const isChance = ({ from, to }: Mention<Target>): boolean =>
    sure.length > 0 && isCommonplace(keyOf(words.slice(from, to)));
  return {
    sure: sure.map(({ targets }) => targets),
    doubtful: named.filter((mention) => !sure.includes(mention) && !isChance(mention)).map(({ targets }) => targets),
    funds: funds.map(({ targets }) => targets),
    namesAnother: words.some((_, place) => hasDigits(place, /\d{3}/)),
  };
}

const withoutEnding = (name: string): string => name.replace(/\.(?:[a-z]{2,4}|7z)$/i, "");

/**
 * Tells which target a file belongs to, from the trade or instruction number in its name, or else in a folder's. A
 * fund's code in the path chooses between targets that share a number. Whatever is not certain is left to a person.
 */
export function fileMatcher<Target extends Named>(targets: readonly Target[]): (path: string) => FileMatch<Target> {
  const numbers = indexBy(targets, ({ number, tradeNumber }) => [number, tradeNumber]);
  const codes = indexBy(targets, ({ fundCode }) => [fundCode]);
  return (path) => {
    const names = path.split("/").map(withoutEnding);
    const file = read(names.pop() ?? "", false, numbers, codes);
    const folders = names.map((name) => read(name, true, numbers, codes));
    const all = (key: "sure" | "doubtful" | "funds"): Target[][] =>
      [file, ...folders].flatMap((reading) => reading[key]);
    const isVouchedFor = file.sure.length > 0 || (all("sure").length > 0 && !file.namesAnother);
    const mentions = isVouchedFor ? [...all("sure"), ...file.doubtful] : [...all("sure"), ...all("doubtful")];
    const candidates = [...new Set(mentions.flat())];
    const conditions = [...mentions, ...all("funds")];
    const agreed = candidates.filter((target) => conditions.every((named) => named.includes(target)));
    return isVouchedFor && agreed.length === 1 ? { sure: agreed[0], candidates: [] } : { candidates };
  };
}
