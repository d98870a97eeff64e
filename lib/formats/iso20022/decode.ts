import { refusal } from "@/lib/domain/platform/refusal";

const DECLARED = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]{1,40})["']/;
const HEAD_BYTES = 4096;

/** What the first bytes say for certain: a byte order mark, or "<" in two bytes. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return "utf-16be";
  return undefined;
}

const headOf = (bytes: Uint8Array): string =>
  new TextDecoder(markedEncoding(bytes) ?? "latin1").decode(bytes.subarray(0, HEAD_BYTES));

/** Whether a file is meant as a message, whatever its name. Spreadsheets too are saved as XML or HTML. */
export function looksLikeMessage(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return /^\s*</.test(head) && /iso:20022|<(\w+:)?Document\b|<!DOCTYPE (?!html|HTML)/.test(head);
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(/^gb/i.test(encoding) ? "gb18030" : encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeDeclared(declared: string, bytes: Uint8Array): string | undefined {
  const utf8 = decodeAs("utf-8", bytes);
  // An editor that saves as UTF-8 leaves the declaration as it was. GBK can pass for UTF-8, but not for Chinese in it.
  const isUtf8 = utf8 !== undefined && (!/^gb/i.test(declared) || /\p{Script=Han}/u.test(utf8));
  return isUtf8 || /^utf/i.test(declared) ? utf8 : decodeAs(declared, bytes);
}

export function decodeXml(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? DECLARED.exec(headOf(bytes))?.[1] ?? "UTF-8";
  const text = marked ? decodeAs(marked, bytes) : decodeDeclared(encoding, bytes);
  if (text === undefined) throw refusal("XML_ENCODING", { encoding });
  return text;
}
