import sharp, { type Sharp } from "sharp";
import { MAX_SCAN_PAGES } from "@/lib/domain/instructions/paper/requests";
import { notFound, type Params, type Refusal, refusal } from "@/lib/domain/platform/refusal";
import { mediaTypeOf } from "./file-type";

/** Room for an A4 page at 600 dpi, or a phone's photograph. */
const MAX_MEGAPIXELS = 50;
const KEPT_SIDE_PIXELS = 1200;
const SHOWN_SIDE_PIXELS = 3000;
const DECODE_SECONDS = 20;
const READABLE = ["image/png", "image/jpeg", "image/gif", "image/webp", "image/tiff"];

const refuse = (code: string, params?: Params): Refusal => refusal(code, params, "file");

function damaged(): never {
  throw refuse("IMAGE_DAMAGED");
}

/** The format is checked before the decoder sees a byte, and the size before it sees a pixel. */
async function open(bytes: Uint8Array, page = 0): Promise<Sharp> {
  const mediaType = mediaTypeOf(bytes);
  if (!mediaType.startsWith("image/")) throw refuse("NOT_AN_IMAGE");
  if (!READABLE.includes(mediaType)) {
    throw refuse("IMAGE_FORMAT_UNREAD", { format: mediaType.slice("image/".length).toUpperCase() });
  }
  const { width, height } = await sharp(bytes, { limitInputPixels: false, page }).metadata().catch(damaged);
  const limitInputPixels = MAX_MEGAPIXELS * 1_000_000;
  if (width * height > limitInputPixels) throw refuse("IMAGE_TOO_MANY_PIXELS", { width, height, max: MAX_MEGAPIXELS });
  // Scanners' files often draw harmless warnings.
  return sharp(bytes, { limitInputPixels, failOn: "error", page }).timeout({ seconds: DECODE_SECONDS });
}

/** The picture alone, upright, as a PNG: no metadata and no trailing bytes survive. */
export async function reencodeImage(bytes: Uint8Array): Promise<Uint8Array> {
  return (await open(bytes))
    .autoOrient()
    .resize(KEPT_SIDE_PIXELS, KEPT_SIDE_PIXELS, { fit: "inside", withoutEnlargement: true })
    .png()
    .toBuffer()
    .catch(damaged);
}

/** A fax server's TIFF holds all of a fax's pages. */
async function countPages(bytes: Uint8Array): Promise<number> {
  const { format, pages = 1 } = await (await open(bytes)).metadata().catch(damaged);
  return format === "tiff" ? pages : 1;
}

/** Refuses an image with a page that cannot be decoded to its end. */
export async function checkImage(bytes: Uint8Array): Promise<void> {
  const pages = await countPages(bytes);
  if (pages > MAX_SCAN_PAGES) throw refuse("SCAN_TOO_MANY_PAGES", { pages, max: MAX_SCAN_PAGES });
  for (let page = 0; page < pages; page++) {
    await (await open(bytes, page)).resize(64, 64, { fit: "fill" }).raw().toBuffer().catch(damaged);
  }
}

/** One page, counted from 1, as a PNG: browsers cannot show a TIFF. */
export async function imagePage(
  bytes: Uint8Array,
  number: number,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; pages: number }> {
  const pages = await countPages(bytes);
  if (number > pages) throw notFound();
  const png = await (
    await open(bytes, number - 1)
  )
    .autoOrient()
    .resize(SHOWN_SIDE_PIXELS, SHOWN_SIDE_PIXELS, { fit: "inside", withoutEnlargement: true })
    .png({ compressionLevel: 3 })
    .toBuffer()
    .catch(damaged);
  return { bytes: new Uint8Array(png), pages };
}
