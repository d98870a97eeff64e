import { readFileSync, statSync } from "node:fs";
import { create, type Font } from "fontkit";
import { LRUCache } from "lru-cache";

/** Paths of TrueType or OpenType files, in the order in which they are tried. */
export type FontFiles = [first: string, ...fallbacks: string[]];

/** Parsing a font costs more than drawing a page, so a run of documents shares one. An idle process lets it go. */
const parsed = new LRUCache<string, Font>({ max: 12, ttl: 60_000, ttlAutopurge: true, updateAgeOnGet: true });

function openFont(file: string): Font {
  const key = `${statSync(file).mtimeMs} ${file}`;
  const font = parsed.get(key) ?? create(readFileSync(file));
  if ("fonts" in font) throw new Error(`${file} is a collection of fonts. Supply one font to a file.`);
  parsed.set(key, font);
  return font;
}

/** Finds the font that has a character. A file is read when first needed: each is megabytes, and most text needs one. */
export class Typefaces {
  private readonly opened = new Map<string, Font>();

  constructor(private readonly files: FontFiles) {}

  get first(): Font {
    return this.open(this.files[0]);
  }

  fontOf(character: string, among: string[] = this.files): Font | undefined {
    const point = character.codePointAt(0) ?? 0;
    const file = among.find((one) => this.open(one).hasGlyphForCodePoint(point));
    return file === undefined ? undefined : this.open(file);
  }

  /** Cuts text where the font changes. What no font has, such as a line break, is left to the first. */
  runsOf(text: string): { font: Font; text: string }[] {
    const runs: { font: Font; text: string }[] = [];
    for (const character of text) {
      const last = runs.at(-1);
      // The first font's apostrophe is a Chinese quotation mark, a whole character wide.
      const latin =
        character === "’" && /[a-z]$/i.test(last?.text ?? "") && this.fontOf(character, this.files.slice(1));
      const font = latin || (character !== "\n" && this.fontOf(character)) || this.first;
      if (last?.font === font) last.text += character;
      else runs.push({ font, text: character });
    }
    return runs;
  }

  private open(file: string): Font {
    const font = this.opened.get(file) ?? openFont(file);
    this.opened.set(file, font);
    return font;
  }
}
