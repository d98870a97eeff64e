import { pace } from "@/lib/formats/pace";
import { drawStamp, STAMP_RADIUS } from "./marks";
import { BODY_WIDTH, GREY, INK, PAGE, type Pen, RED, type Style } from "./pen";
import type { Block, Cell, Stamp, Table } from "./sheet";

const PADDING = 5;
const IMAGE_HEIGHT = 44;
const MAX_TEXT_HEIGHT = PAGE.height - PAGE.top - PAGE.bottom - IMAGE_HEIGHT - 2 * PADDING;
const NOTE: Style = { size: 7.5, colour: GREY };
const LOOKS: Record<NonNullable<Cell["look"]> | "plain", Style> = {
  plain: { size: 9.5 },
  label: { size: 9, colour: GREY },
  strong: { size: 10.5, bold: true },
  amount: { size: 13, bold: true, align: "right" },
  figure: { size: 9.5, align: "right" },
  alert: { size: 10, bold: true, colour: RED },
};
const TABLE_SCALE = 0.85;

const hasRoom = ({ doc }: Pen, height: number): boolean => doc.y + height <= PAGE.height - PAGE.bottom;

function makeRoom(pen: Pen, height: number): void {
  if (!hasRoom(pen, height)) pen.doc.addPage();
}

interface Box extends Pick<Cell, "look"> {
  lines: { words: string; style: Style; height: number }[];
  images: Uint8Array[];
  width: number;
  textHeight: number;
}

/** Sets a cell's text in smaller type if that is the only way to keep it on one page. */
function measure(pen: Pen, cell: Cell, width: number, scale = 1): Box {
  const { text, note = "", look, images = [] } = cell;
  const parts = [
    { typed: text, ...LOOKS[look ?? "plain"] },
    { typed: note, ...NOTE },
  ];
  const lines = parts.map(({ typed, size, ...rest }) => {
    const words = typed.replace(/\s+/g, " ").trim();
    const style = { ...rest, size: size * scale, width: width - 2 * PADDING };
    if (style.align === "right") style.size *= Math.min(1, (style.width - 1) / pen.widthOf(words, style));
    return { words, style, height: words ? pen.heightOf(words, style) : 0 };
  });
  const textHeight = lines.reduce((sum, { height }) => sum + height, 0);
  return textHeight > MAX_TEXT_HEIGHT
    ? measure(pen, cell, width, scale * 0.85)
    : { lines, look, images, width, textHeight };
}

interface MeasuredRow {
  boxes: Box[];
  height: number;
}

function measureRow(pen: Pen, row: Cell[], { minHeight = 0, scale = 1, padding = PADDING }): MeasuredRow {
  const unit = BODY_WIDTH / row.reduce((sum, { span }) => sum + span, 0);
  const boxes = row.map((cell) => measure(pen, cell, cell.span * unit, scale));
  const needed = boxes.map(
    ({ textHeight, images }) => textHeight + (images.length > 0 ? IMAGE_HEIGHT : 0) + 2 * padding,
  );
  return { boxes, height: Math.max(minHeight, ...needed) };
}

function drawRow(pen: Pen, { boxes, height }: MeasuredRow, stamp?: Stamp): void {
  const { doc } = pen;
  makeRoom(pen, height);
  const top = doc.y;
  let left = PAGE.margin;
  for (const { lines, look, images, width, textHeight } of boxes) {
    doc
      .rect(left, top, width, height)
      .lineWidth(0.5)
      .fillAndStroke(look === "label" ? "#f3f3f3" : "white", INK);
    let y = images.length > 0 ? top + PADDING : top + (height - textHeight) / 2;
    for (const line of lines.filter(({ words }) => words)) {
      pen.write(line.words, left + PADDING, y, { ...line.style, height });
      y += line.height;
    }
    const fit: [number, number] = [(width - 2 * PADDING) / images.length, height - textHeight - 2 * PADDING];
    images.forEach((image, index) => {
      const x = left + PADDING + index * fit[0];
      doc.image(Buffer.from(image), x, y, { fit, align: "center", valign: "center" });
    });
    left += width;
  }
  if (stamp) drawStamp(pen, stamp, left - STAMP_RADIUS - 24, top + height / 2);
  doc.y = top + height;
}

async function drawTable(pen: Pen, table: Table): Promise<void> {
  const pause = pace();
  const dense = { scale: TABLE_SCALE, padding: 3 };
  const head = measureRow(pen, table.head, dense);
  for (const [index, cells] of table.rows.entries()) {
    const row = measureRow(pen, cells, dense);
    if (index === 0 || !hasRoom(pen, row.height)) {
      makeRoom(pen, head.height + row.height);
      drawRow(pen, head);
    }
    drawRow(pen, row);
    await pause();
  }
}

export async function drawBlock(pen: Pen, block: Block): Promise<void> {
  if ("head" in block) return drawTable(pen, block);
  if ("row" in block) return drawRow(pen, measureRow(pen, block.row, block), block.stamp);
  const { doc } = pen;
  // A heading needs room for what follows it as well.
  makeRoom(pen, "heading" in block ? 90 : 30);
  if ("heading" in block) {
    pen.write(block.heading, PAGE.margin, doc.y + 12, { size: 11, bold: true, width: BODY_WIDTH });
  } else {
    const style = block.small ? { size: 8, colour: GREY } : { size: 10.5, lineGap: 3 };
    pen.write(block.paragraph, PAGE.margin, doc.y + 5, { ...style, width: BODY_WIDTH });
  }
  doc.y += 3;
}
