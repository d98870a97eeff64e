import { fen, yuan } from "@/lib/domain/platform/money/money";

/** Makes a whole table of a few lines, with a receivable for the rest, which no limit counts. */
export function withTheRest<Line extends { value: string }>(lines: Line[], totalAssets: string) {
  const rest = lines.reduce((sum, { value }) => sum - fen(value), fen(totalAssets));
  return [...lines, { code: "1221", class: "other", value: yuan(rest), facts: { assetType: "receivable" } }];
}
