import { refusal } from "@/lib/domain/refusal";

/** Readers look this far back for the end marker; some scanners pad after it. */
const TAIL_BYTES = 4096;

/**
 * Refuses a PDF that is cut short, has no catalogue or is encrypted. It reads the trailer, which is never
 * compressed, and does not render the pages.
 */
export function checkPdf(bytes: Uint8Array): void {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const ends = /startxref\s+\d+\s+%%EOF/.test(text.slice(-TAIL_BYTES));
  if (!ends || !/\/Root\s+\d+\s+\d+\s+R/.test(text)) throw refusal("PDF_DAMAGED", undefined, "file");
  if (/\/Encrypt\s*(?:<<|\d+\s+\d+\s+R)/.test(text)) throw refusal("PDF_ENCRYPTED", undefined, "file");
}
