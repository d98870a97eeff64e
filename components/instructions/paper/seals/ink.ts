/** RGBA, as a canvas gives it. */
export type Pixels = Pick<ImageData, "data" | "width" | "height">;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const WHITE = 255;
/** By how much red must exceed green and blue. Yellowed paper, black print and blue pen all fall short. */
const RED_MARGIN = 28;
const INK_LEVEL = 150;
/** The share of the ink at each edge that is taken for specks. */
const SPECKS = 0.002;

/** Whitens all but the red ink, in place, and says whether there was any. */
export function keepRed({ data }: Pixels): boolean {
  let found = false;
  for (let at = 0; at < data.length; at += 4) {
    const redness = (data[at] ?? 0) - Math.max(data[at + 1] ?? 0, data[at + 2] ?? 0);
    const pale = redness < RED_MARGIN ? WHITE : Math.max(0, WHITE - redness * 2);
    found ||= pale < WHITE;
    data.set([pale < WHITE ? 220 : WHITE, pale, pale], at);
  }
  return found;
}

function span(counts: number[]): [start: number, length: number] {
  const specks = counts.reduce((sum, count) => sum + count, 0) * SPECKS;
  const skipped = (ordered: number[]): number => {
    let seen = 0;
    return Math.max(
      0,
      ordered.findIndex((count) => (seen += count) > specks),
    );
  };
  const start = skipped(counts);
  return [start, counts.length - skipped(counts.toReversed()) - start];
}

/** Where the ink is, so that two marks start at one size and centre however loosely they were cropped. */
export function inkBox({ data, width, height }: Pixels): Box {
  const columns = new Array<number>(width).fill(0);
  const rows = new Array<number>(height).fill(0);
  for (let pixel = 0; pixel < width * height; pixel++) {
    // Green is low in red, blue and black ink alike.
    if ((data[pixel * 4 + 1] ?? WHITE) > INK_LEVEL) continue;
    const [column, row] = [pixel % width, Math.floor(pixel / width)];
    columns[column] = (columns[column] ?? 0) + 1;
    rows[row] = (rows[row] ?? 0) + 1;
  }
  const [[x, across], [y, down]] = [span(columns), span(rows)];
  return { x, y, width: across, height: down };
}
