import type { BatchRow } from "@/lib/domain/instructions/batch";

/** Which rows of a batch are ticked, and which may be. */
export interface Selection {
  canTick: (row: BatchRow) => boolean;
  isChosen: (row: BatchRow) => boolean;
  onTick: (row: BatchRow, on: boolean) => void;
}
