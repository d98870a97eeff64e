import { buffer } from "node:stream/consumers";
import { pace } from "@/lib/formats/pace";
import { drawBlock } from "./blocks";
import { drawQrCode, drawWatermark, type QrCode, qrCodeOf } from "./marks";
import { overprint } from "./overprint";
import { BODY_WIDTH, type Fonts, GREY, PAGE, Pen } from "./pen";
import type { Block, Cell, Sheet } from "./sheet";

const QR_SIDE = 60;

function drawHead(pen: Pen, { issuer, title, subtitle, number }: Sheet): void {
  const { doc } = pen;
  const centred = { bold: true, width: BODY_WIDTH, align: "center" } as const;
  if (issuer) pen.write(issuer, PAGE.margin, PAGE.top - 16, { ...centred, size: 13 });
  pen.write(title, PAGE.margin, issuer ? doc.y : PAGE.top, { ...centred, size: 20 });
  const top = doc.y + 10;
  const numberWidth = BODY_WIDTH * 0.42;
  pen.write(subtitle, PAGE.margin, top, { size: 9, width: BODY_WIDTH - numberWidth });
  const bottom = doc.y;
  pen.write(number, PAGE.width - PAGE.margin - numberWidth, top, { size: 9, width: numberWidth, align: "right" });
  doc.y = Math.max(bottom, doc.y) + 4;
}

/** Every page names its document, since filed pages get parted. */
function drawFoot(pen: Pen, { number, digest, url, printed }: Sheet, code: QrCode, page: string): void {
  const top = PAGE.height - PAGE.bottom + 16;
  const right = PAGE.width - PAGE.margin;
  pen.doc
    .moveTo(PAGE.margin, top - 8)
    .lineTo(right, top - 8)
    .lineWidth(0.3)
    .stroke(GREY);
  const style = { size: 7.5, colour: GREY, lineGap: 2, width: BODY_WIDTH - QR_SIDE - 12, height: 90 };
  pen.write([`${number}  ·  ${page}`, digest, url, printed].filter(Boolean).join("\n"), PAGE.margin, top, style);
  drawQrCode(pen, code, right - QR_SIDE, top, QR_SIDE);
}

/** Done here, to every picture, so that no document can forget it. */
async function overprinted(pen: Pen, block: Block, lines: Sheet["overprint"]): Promise<Block> {
  if (!("row" in block)) return block;
  const mark = async ({ images = [], ...cell }: Cell): Promise<Cell> => ({
    ...cell,
    images: await Promise.all(images.map((image) => overprint(pen, image, lines))),
  });
  return { ...block, row: await Promise.all(block.row.map(mark)) };
}

/** From the present page on. Its pages are numbered among themselves, and then let go. */
async function drawSheet(pen: Pen, sheet: Sheet): Promise<void> {
  const { doc } = pen;
  const pause = pace();
  pen.substituted = false;
  drawHead(pen, sheet);
  for (const block of sheet.blocks) {
    await drawBlock(pen, await overprinted(pen, block, sheet.overprint));
    await pause();
  }
  if (pen.substituted) await drawBlock(pen, { paragraph: sheet.missingGlyphsNote, small: true });
  const code = qrCodeOf(sheet.url);
  const { start, count } = doc.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    doc.switchToPage(start + page);
    drawFoot(pen, sheet, code, `${page + 1} / ${count}`);
    if (sheet.watermark) drawWatermark(pen, sheet.watermark);
    doc.flushFirstPage();
    await pause();
  }
}

/** A file that is drawn one sheet at a time, each from a new page, and is titled after `first`. */
export class PdfWriter {
  private readonly pen: Pen;
  private isBegun = false;

  constructor(first: Sheet, fonts: Fonts) {
    const info = { Title: `${first.title} ${first.number}`, Creator: "Hufu", CreationDate: first.printedAt };
    this.pen = new Pen(fonts, { info, lang: first.language, displayTitle: true, pdfVersion: "1.7" });
  }

  /** Gives the bytes that the file has gained. */
  async add(sheet: Sheet): Promise<Uint8Array> {
    const { doc } = this.pen;
    if (this.isBegun) doc.addPage();
    this.isBegun = true;
    await drawSheet(this.pen, sheet);
    const chunks: Buffer[] = [];
    for (let chunk = doc.read(); chunk; chunk = doc.read()) chunks.push(Buffer.from(chunk));
    return Buffer.concat(chunks);
  }

  /** Gives the rest, with the glyphs that all the sheets used. */
  end(): Promise<Uint8Array> {
    this.pen.doc.end();
    return buffer(this.pen.doc);
  }
}

export async function renderPdf(sheet: Sheet, fonts: Fonts): Promise<Uint8Array<ArrayBuffer>> {
  const writer = new PdfWriter(sheet, fonts);
  return new Uint8Array(Buffer.concat([await writer.add(sheet), await writer.end()]));
}
