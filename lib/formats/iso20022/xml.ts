import { XMLParser, XMLValidator } from "fast-xml-parser";
import { type Refusal, refusal } from "@/lib/domain/platform/refusal";
import { decodeXml } from "./decode";

const MAX_XML_MEGABYTES = 10;

export interface Element {
  /** Without its prefix. */
  name: string;
  namespace: string;
  line: number;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

/** A node as the parser gives it: `{ [tag]: children, ":@": attributes }`, or `{ "#text": text }`. */
type Node = Record<string | symbol, unknown>;

const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const NAMED: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&apos;": "'" };
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;
const malformed = (line: number, cause: string): Refusal =>
  refusal("XML_MALFORMED", { line, cause: cause.slice(0, 160) });

function characterOf(reference: string, source: string): string {
  const digits = /^&#(x[\da-fA-F]{1,8}|\d{1,8});$/.exec(reference)?.[1];
  const point = digits === undefined ? Infinity : Number(`0${digits}`);
  const character = point <= 0x10ffff ? String.fromCodePoint(point) : NAMED[reference];
  if (character === undefined || NOT_XML.test(character))
    throw malformed(lineAt(source, source.indexOf(reference)), reference);
  return character;
}

function parseNodes(source: string): Node[] {
  const unused = (): void => undefined;
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    trimValues: false,
    // The parser's own decoder leaves an unknown entity in the text, where it would become part of a payee's name.
    entityDecoder: {
      decode: (text) => text.replace(/&[^&;\s]*;/g, (reference) => characterOf(reference, source)),
      setExternalEntities: unused,
      addInputEntities: unused,
      setXmlVersion: unused,
      reset: unused,
    },
  });
  try {
    return parser.parse(source) as Node[];
  } catch (error) {
    throw error instanceof Error && error.name !== "Refusal" ? malformed(1, error.message) : error;
  }
}

function treeOf(source: string): Element[] {
  let line = 1;
  let nextBreak = source.indexOf("\n");

  function elementsOf(nodes: Node[], inScope: Record<string, string>): Element[] {
    return nodes.flatMap((node) => {
      const tag = Object.keys(node).find((key) => key !== ":@");
      if (tag === undefined || tag === "#text") return [];
      const { startIndex = 0 } = (node[POSITION] ?? {}) as { startIndex?: number };
      for (; nextBreak >= 0 && nextBreak < startIndex; line++) nextBreak = source.indexOf("\n", nextBreak + 1);

      const attributes = (node[":@"] ?? {}) as Record<string, string>;
      // One bank writes "Xmlns".
      const declared = Object.entries(attributes).filter(([name]) => /^xmlns(:|$)/i.test(name));
      const added = declared.map(([name, uri]) => [name.slice("xmlns:".length), uri]);
      const scope = added.length > 0 ? { ...inScope, ...Object.fromEntries(added) } : inScope;
      const colon = tag.indexOf(":");
      const content = node[tag] as Node[];
      return {
        name: tag.slice(colon + 1),
        namespace: String(scope[tag.slice(0, Math.max(colon, 0))] ?? ""),
        line,
        attributes,
        text: content
          .map((child) => child["#text"] ?? "")
          .join("")
          .trim(),
        children: elementsOf(content, scope),
      };
    });
  }

  return elementsOf(parseNodes(source), {});
}

/** A file's root element. No DTD is read, so no entity can expand or name another file. */
export function parseXml(bytes: Uint8Array): Element {
  if (bytes.length === 0) throw refusal("UPLOAD_EMPTY");
  if (bytes.length > MAX_XML_MEGABYTES * 1024 * 1024) throw refusal("XML_TOO_LARGE", { max: MAX_XML_MEGABYTES });
  const text = decodeXml(bytes).replace(/\r\n?/g, "\n").trimEnd();
  // Blank lines may have got in front of the declaration. They go behind it, so that line numbers hold.
  const source = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  const dtd = source.search(/<!(DOCTYPE|ENTITY)/i);
  if (dtd >= 0) throw refusal("XML_DTD", { line: lineAt(source, dtd) });
  const stray = NOT_XML.exec(source);
  if (stray) throw malformed(lineAt(source, stray.index), `U+${stray[0].charCodeAt(0).toString(16).padStart(4, "0")}`);

  const verdict = XMLValidator.validate(source);
  if (verdict !== true) {
    const endsEarly = /^(Unclosed tag|Invalid '\[)/.test(verdict.err.msg);
    if (endsEarly) throw refusal("XML_CUT_SHORT", { line: lineAt(source, source.length) });
    throw malformed(verdict.err.line, verdict.err.msg);
  }
  const [root, second] = treeOf(source);
  if (!root || second) throw malformed(second?.line ?? 1, `<${second?.name ?? "Document"}>`);
  return root;
}
