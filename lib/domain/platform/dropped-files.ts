export const MAX_FILE_MEGABYTES = 20;

/** The most files in one drop, or in one zip of attachments. */
export const MAX_DROPPED_FILES = 500;

const LITTER = /(?:^|\/)(?:__MACOSX\/|\.(?!\.?\/)|~\$|Thumbs\.db$|desktop\.ini$)/i;

/** What macOS, Windows and Office leave in a folder, and nobody means to send. */
export const isLitter = (path: string): boolean => LITTER.test(path);

const MAX_NAME_LENGTH = 200;

/** The end of a path, as a name that may be signed: a zip's maker is free to put anything in it. */
export function fileNameOf(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1).normalize("NFC");
  const seen = name.replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "").trim();
  return seen.slice(-MAX_NAME_LENGTH).toWellFormed().trim() || "_";
}
