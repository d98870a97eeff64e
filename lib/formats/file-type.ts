const UNKNOWN = "application/octet-stream";

/** How each format begins, read as Latin-1. Nothing that a browser could run, such as HTML or SVG, is ever named. */
const SIGNATURES: [mediaType: string, opening: RegExp][] = [
  ["image/png", /^\x89PNG\r\n\x1a\n/],
  ["image/jpeg", /^\xff\xd8\xff/],
  ["image/gif", /^GIF8[79]a/],
  ["image/webp", /^RIFF[^]{4}WEBP/],
  ["image/tiff", /^(?:II\*\0|MM\0\*)/],
  ["image/bmp", /^BM[^]{4}\0{4}/],
  ["image/heic", /^[^]{4}ftyp(?:hei[cx]|mif1)/],
  ["application/pdf", /^(?:\xef\xbb\xbf)?\s*%PDF-\d/],
  // Also .xlsx, .docx and .ofd.
  ["application/zip", /^PK\x03\x04/],
  // .xls and .doc.
  ["application/x-ole-storage", /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/],
];

/** Judged by content alone: a file's name and its sender's word count for nothing. */
export function mediaTypeOf(bytes: Uint8Array): string {
  const opening = String.fromCharCode(...bytes.subarray(0, 32));
  return SIGNATURES.find(([, signature]) => signature.test(opening))?.[0] ?? UNKNOWN;
}

const SHOWN_IN_PLACE = ["image/png", "image/jpeg", "image/gif", "image/webp", "application/pdf"];

/** Whether a browser may display it. Everything else is only ever downloaded. */
export const isShownInPlace = (mediaType: string): boolean => SHOWN_IN_PLACE.includes(mediaType);
