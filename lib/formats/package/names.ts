import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { NAMES } from "./manifest";

/** In characters of up to four bytes: a file system takes 255 bytes, and Windows a path of 260 characters. */
const MAX_STEM = 56;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i;

/** As a disk compares names. */
const keyOf = (name: string): string => name.normalize("NFC").toUpperCase();

/** Someone's text as one part of a path that every system can unpack, and none takes for anywhere else. */
function safeName(text: string): string {
  const plain = withoutInvisibles(text.toWellFormed()).replace(/[\p{Cc}/\\:*?"<>|]/gu, "_");
  const name = [...plain]
    .slice(0, MAX_STEM)
    .join("")
    .replace(/^[. ]|[. ]$/g, "_");
  return name === "" || DEVICE.test(name) ? `_${name}` : name;
}

const numbered = (name: string, count: number): string => (count > 1 ? `${name} (${count})` : name);

/**
 * Each instruction's folder, named by its number. Numbers repeat across funds and channels, so those that would share
 * a folder go under their funds' codes: `DEMO01/HK-1`, and in one fund `DEMO01 (2)/HK-1`.
 */
export function foldersOf(instructions: readonly { number: string; fundCode: string }[]): string[] {
  const wanted = instructions.map(({ number, fundCode }) => ({ name: safeName(number), fund: safeName(fundCode) }));
  const reserved = new Set([...Object.values(NAMES), ...wanted.map(({ fund }) => fund)].map(keyOf));
  const counts = new Map<string, number>();
  function count(path: string): number {
    counts.set(keyOf(path), (counts.get(keyOf(path)) ?? 0) + 1);
    return counts.get(keyOf(path)) ?? 0;
  }
  for (const { name } of wanted) count(name);
  return wanted.map(({ name, fund }) => {
    const isAlone = counts.get(keyOf(name)) === 1 && !reserved.has(keyOf(name.replace(/ \(\d+\)$/, "")));
    return isAlone ? name : `${numbered(fund, count(`${fund}/${name}`))}/${name}`;
  });
}

/** Gives each attachment in one folder a name of its own, and never one of Hufu's. */
export function attachmentNamer(): (name: string) => string {
  const taken = new Set(Object.values(NAMES).map(keyOf));
  return (given) => {
    const [extension = ""] = /\.\w{1,8}$/.exec(given) ?? [];
    const stem = safeName(given.slice(0, given.length - extension.length));
    for (let count = 1; ; count++) {
      const name = numbered(stem, count) + extension;
      if (taken.has(keyOf(name))) continue;
      taken.add(keyOf(name));
      return name;
    }
  };
}
