import QRCode from "qrcode";
import { PAGE, type Pen, RED } from "./pen";
import type { Stamp } from "./sheet";

/** Drawn as shapes, so that it stays sharp at any size; it is also a link. */
export function drawQrCode({ doc }: Pen, url: string, x: number, y: number, side: number): void {
  const { modules } = QRCode.create(url, { errorCorrectionLevel: "M" });
  const unit = side / modules.size;
  modules.data.forEach((isDark, index) => {
    if (isDark) doc.rect(x + (index % modules.size) * unit, y + Math.floor(index / modules.size) * unit, unit, unit);
  });
  doc.fill("black").link(x, y, side, side, url);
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
