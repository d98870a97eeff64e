import { ensure, EvidenceFault } from "@/lib/domain/audit/evidence/fault";

const MAX_ITEM_MEGABYTES = 48;
const MAX_DEPTH = 64;

export type Bytes = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A member of the file's one object, or one item of a member that is a list. A list also gives its opening. */
export type Piece = { member: string } & ({ is: "list" } | { is: "value" | "item"; value: unknown });

/** PowerShell saves a download as UTF-16, and says so in its first two bytes. */
function decoderFor([first, second]: Uint8Array): TextDecoder {
  const marked =
    first === 0xff && second === 0xfe ? "utf-16le" : first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
  return new TextDecoder(marked, { fatal: true });
}

export async function* decodeText(bytes: Bytes): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of bytes) {
    const opening = decoder === undefined;
    decoder ??= decoderFor(chunk);
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch {
      throw new EvidenceFault(opening && !chunk.subarray(0, 8).includes(0x7b) ? "notEvidence" : "notUnicode");
    }
    yield text;
  }
}

function membersIn(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const inner = Object.values(value);
  return inner.reduce<number>((sum, item) => sum + membersIn(item), Array.isArray(value) ? 0 : inner.length);
}

/** Finds where the pieces end, and leaves what is inside each to `JSON.parse`. Only one piece is held at a time. */
class Splitter {
  private place: "before" | "name" | "value" | "list" | "listed" | "after" = "before";
  private held = "";
  private member = "";
  private depth = 0;
  private colons = 0;
  private items = 0;
  private line = 1;
  private inString = false;
  private escaped = false;

  *split(text: string): Generator<Piece> {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const mark = text.charAt(index);
      if (this.place === "before") ensure(" \t\r\n{".includes(mark), "notEvidence");
      if (this.inString) {
        this.inString = this.escaped || mark !== '"';
        this.escaped = !this.escaped && mark === "\\";
      } else if (mark === '"') this.inString = true;
      else if (mark === "\n") this.line++;
      else if ("{}[]:,".includes(mark) && !this.nests(mark, () => this.held + text.slice(start, index))) {
        const piece = this.end(mark, this.held + text.slice(start, index));
        [this.held, this.colons, start] = ["", 0, index + 1];
        if (piece) yield piece;
      }
    }
    this.held += text.slice(start);
    ensure(this.held.length <= MAX_ITEM_MEGABYTES * 2 ** 20, "tooLarge", {
      line: this.line,
      megabytes: MAX_ITEM_MEGABYTES,
    });
  }

  finish(): void {
    ensure(this.place !== "before", "notEvidence");
    ensure(this.place === "after", "truncated");
    this.require(this.held.trim() === "");
  }

  /** Whether the mark is inside a piece, or opens a value within one. */
  private nests(mark: string, soFar: () => string): boolean {
    const opens = mark === "{" || mark === "[";
    if (this.depth === 0) {
      const opensList = mark === "[" && this.place === "value" && soFar().trim() === "";
      if (!opens || opensList || this.place === "before") return false;
    }
    if (mark === ":") this.colons++;
    else if (mark !== ",") this.depth += opens ? 1 : -1;
    this.require(this.depth <= MAX_DEPTH);
    return true;
  }

  private end(mark: string, text: string): Piece | null {
    const { place, member } = this;
    if (place === "before") this.place = "name";
    else if (place === "name") {
      ensure(member !== "" || mark === ":", "notEvidence");
      const name = this.parse(text);
      this.require(mark === ":" && typeof name === "string");
      [this.member, this.place] = [String(name), "value"];
    } else if (place === "list") {
      this.require(mark === "," || mark === "]");
      if (mark === "]") this.place = "listed";
      const isEmpty = mark === "]" && this.items === 0 && text.trim() === "";
      this.items++;
      if (!isEmpty) return { member, is: "item", value: this.parse(text) };
    } else if (place === "value" && mark === "[") {
      [this.place, this.items] = ["list", 0];
      return { member, is: "list" };
    } else {
      this.require(place !== "after" && (mark === "," || mark === "}"));
      this.place = mark === "," ? "name" : "after";
      if (place === "value") return { member, is: "value", value: this.parse(text) };
      this.require(text.trim() === "");
    }
    return null;
  }

  private parse(text: string): unknown {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      this.require(false);
    }
    // The parser keeps the last of two members with one name, where a person may read the first.
    ensure(membersIn(value) === this.colons, "repeatedMember", { line: this.line });
    return value;
  }

  private require(holds: boolean): void {
    ensure(holds, "notJson", { line: this.line });
  }
}

/** Reads a JSON object of any size, as it arrives. */
export async function* readMembers(bytes: Bytes): AsyncGenerator<Piece> {
  const splitter = new Splitter();
  for await (const text of decodeText(bytes)) yield* splitter.split(text);
  splitter.finish();
}
