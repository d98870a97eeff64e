import type { Font } from "fontkit";
import PDFDocument from "pdfkit";
import type { Typefaces } from "@/lib/formats/typefaces";
import { LongDocument } from "./long-document";

type Options = PDFKit.Mixins.TextOptions;
/** With what pdfkit's line wrapper adds. */
type LineOptions = Options & { lineWidth?: number };

const SHARE_OF_SLACK: Partial<Record<NonNullable<Options["align"]>, number>> = { center: 0.5, right: 1 };

const drawFragment: (text: string, x: number, y: number, options: Options) => void = Reflect.get(
  PDFDocument.prototype,
  "_fragment",
);

/**
 * pdfkit sets a text in one font. This measures and draws each stretch in the font that has its characters, and leaves
 * wrapping and paging to pdfkit.
 */
export class FallbackDocument extends LongDocument {
  private faces?: Typefaces;
  private size = 0;

  useTypefaces(faces: Typefaces, size: number): this {
    this.faces = faces;
    this.size = size;
    return this.useFont(faces.first).fontSize(size);
  }

  override widthOfString(text: string, options?: Options): number {
    let width = 0;
    this.inEachFont(text, (run) => (width += super.widthOfString(run, options)));
    return width;
  }

  /** pdfkit calls this for each line, and has no public way into one. */
  _fragment(line: string, left: number, top: number, options: LineOptions): void {
    if (!this.faces) return drawFragment.call(this, line, left, top, options);
    const { ascent, unitsPerEm } = this.faces.first;
    const baseline = top + (ascent / unitsPerEm) * this.size;
    const share = SHARE_OF_SLACK[options.align ?? "left"];
    let x = left + (share && options.lineWidth ? share * (options.lineWidth - this.widthOfString(line.trimEnd())) : 0);
    const runs = this.faces.runsOf(line);
    for (const { font, text } of runs) {
      drawFragment.call(this.useFont(font), text, x, baseline, { baseline: "alphabetic" });
      x += super.widthOfString(text);
    }
    this.useFont(this.faces.first);
  }

  private inEachFont(text: string, work: (run: string) => void): void {
    if (!this.faces) return work(text);
    const before: unknown = Reflect.get(this, "_font");
    for (const run of this.faces.runsOf(text)) {
      this.useFont(run.font);
      work(run.text);
    }
    Reflect.set(this, "_font", before);
  }

  /** pdfkit takes a font that is already open, which its types do not say. */
  private useFont(font: Font): this {
    return Reflect.apply(this.font, this, [font]);
  }
}
