import { pace } from "@/lib/formats/pace";

const ROWS_AT_ONCE = 100;

/** Rows that are all in memory, a few at a time, so that writing them holds nobody up. */
export async function* inPages<Row>(rows: Row[]): AsyncGenerator<Row[]> {
  const turn = pace();
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
    await turn();
    yield rows.slice(at, at + ROWS_AT_ONCE);
  }
}
