import QRCode from "qrcode";
import { PAGE, type Pen, RED } from "./pen";
import type { Stamp } from "./sheet";

export interface QrCode {
  url: string;
  size: number;
  /** Its dark modules as PDF path operators, each module one unit wide. */
  path: string;
}

export function qrCodeOf(url: string): QrCode {
  const { size, data } = QRCode.create(url, { errorCorrectionLevel: "M" }).modules;
  const squares = Array.from(data, (isDark, at) => (isDark ? `${at % size} ${Math.floor(at / size)} 1 1 re\n` : ""));
  return { url, size, path: squares.join("") };
}

/** Drawn as shapes, so that it stays sharp at any size; it is also a link. */
export function drawQrCode({ doc }: Pen, { url, size, path }: QrCode, x: number, y: number, side: number): void {
  doc
    .save()
    .translate(x, y)
    .scale(side / size)
    .addContent(path)
    .fill("black")
    .restore();
  doc.link(x, y, side, side, url);
}

export function drawWatermark(pen: Pen, text: string): void {
  const size = Math.min(110, (100 * 520) / pen.widthOf(text, { size: 100, bold: true }));
  pen.doc
    .save()
    .translate(PAGE.width / 2, PAGE.height * 0.38)
    .rotate(-30)
    .fillOpacity(0.16);
  pen.writeCentred(text, 0, { size, bold: true, colour: RED });
  pen.doc.restore();
}

export const STAMP_RADIUS = 50;
const RIM_DEGREES = 230;

export function drawStamp(pen: Pen, { rim, lines }: Stamp, x: number, y: number): void {
  const { doc } = pen;
  doc.save().translate(x, y).rotate(-6).opacity(0.85);
  doc.circle(0, 0, STAMP_RADIUS).lineWidth(2).stroke(RED);
  const characters = [...rim];
  const step = Math.min(24, RIM_DEGREES / characters.length);
  const size = Math.min(12, step * 0.6);
  characters.forEach((character, index) => {
    doc.save().rotate((index - (characters.length - 1) / 2) * step);
    pen.writeCentred(character, -STAMP_RADIUS + 11, { size, bold: true, colour: RED });
    doc.restore();
  });
  lines.forEach((line, index) => {
    pen.writeCentred(line, index * 15 - 4, { size: index === 0 ? 12 : 8.5, bold: true, colour: RED });
  });
  doc.restore();
}
