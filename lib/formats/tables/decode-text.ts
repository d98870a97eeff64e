import { refusal } from "@/lib/domain/platform/refusal";

function encodingsOf(bytes: Uint8Array): string[] {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return ["utf-16le"];
  if (first === 0xfe && second === 0xff) return ["utf-16be"];
  if (first === 0xef && second === 0xbb && third === 0xbf) return ["utf-8"];
  // Without a mark, UTF-16 shows in the zero halves of its digits and separators.
  const start = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) > start.length / 40) return [odd > even ? "utf-16le" : "utf-16be"];
  return ["utf-8", "gb18030"];
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The line on which the encoding that gets furthest breaks down. */
function firstDamagedLine(encodings: string[], bytes: Uint8Array): number {
  const lines = encodings.map((encoding) => {
    const text = new TextDecoder(encoding).decode(bytes);
    return text.slice(0, text.indexOf("\ufffd")).split("\n", 1_000_000).length;
  });
  return Math.max(...lines);
}

/** UTF-8, UTF-16 or GB18030, with every line ending as "\n". */
export function decodeText(bytes: Uint8Array): string {
  const encodings = encodingsOf(bytes);
  for (const encoding of encodings) {
    const text = decodeAs(encoding, bytes);
    if (text === undefined) continue;
    // Old exporters end a file with Ctrl-Z, or pad it.
    let end = text.length;
    while (end > 0 && "\0\u001a".includes(text.charAt(end - 1))) end--;
    const content = text.slice(0, end);
    if (content.includes("\0") || content.startsWith("%PDF")) throw refusal("TABLE_NOT_A_TABLE");
    return content.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
  }
  if (encodings.length > 1 && bytes.includes(0)) throw refusal("TABLE_NOT_A_TABLE");
  throw refusal("TABLE_ENCODING", { line: firstDamagedLine(encodings, bytes) });
}
