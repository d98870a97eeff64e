import { DAY_MS } from "@/lib/domain/platform/time";
import type { Cell } from "./table";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** A cell's style is its format's place here. The header's comes after them. */
const FORMATS = [
  "General",
  "@",
  "yyyy-mm-dd",
  "yyyy-mm-dd hh:mm:ss",
  "0",
  "#,##0.0",
  "#,##0.00",
  "#,##0.000",
  "0.0000",
];
const STYLE = { text: 1, date: 2, moment: 3, number: 4, header: FORMATS.length };
const FIRST_OWN_FORMAT = 164;
/** Day 0 of Excel's 1900 date system. */
const EPOCH_MS = Date.UTC(1899, 11, 30);
const MAX_SHEET_NAME = 26;

/** What XML cannot carry is spelled _xHHHH_, and so is an underscore that would be read as such a spelling. */
const escaped = (text: string): string =>
  text
    .replace(/_(?=x[0-9a-f]{4}_)|[^\t\n\u0020-\ufffd]/gi, (unit) => {
      return `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
    })
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

function cellXml({ kind, text }: Cell, place: string, textStyle: number): string {
  if (text === "") return "";
  if (kind === "text") {
    return `<c r="${place}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
  }
  if (kind === "number") {
    const style = STYLE.number + (text.split(".")[1]?.length ?? 0);
    return `<c r="${place}" s="${style < STYLE.header ? style : 0}"><v>${text}</v></c>`;
  }
  const wallClock = Date.parse(kind === "date" ? text : `${text.replace(" ", "T")}Z`);
  return `<c r="${place}" s="${STYLE[kind]}"><v>${(wallClock - EPOCH_MS) / DAY_MS}</v></c>`;
}

export const rowXml = (cells: Cell[], number: number, textStyle = STYLE.text): string =>
  `<row r="${number}">${cells.map((cell, index) => cellXml(cell, columnName(index) + number, textStyle)).join("")}</row>`;

/** Up to and including the header row, which stays in view. */
export function sheetStart(columns: readonly { header: string; kind?: string; width?: number }[]): string {
  const widths = columns.map(({ kind, width = kind === "moment" || kind === "number" ? 20 : 16 }, index) => {
    // So that an account typed into an empty row stays text too.
    const style = kind ? 0 : STYLE.text;
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${style}" customWidth="1"/>`;
  });
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const headers = columns.map(({ header }): Cell => ({ kind: "text", text: header }));
  return `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${widths.join("")}</cols><sheetData>${rowXml(headers, 1, STYLE.header)}`;
}

export const SHEET_END = "</sheetData></worksheet>";
export const sheetPath = (number: number): string => `worksheets/sheet${number}.xml`;

function styles(): string {
  const codes = FORMATS.map((code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${code}"/>`);
  const style = (format: number, font: number): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  const font = '<sz val="11"/><name val="Calibri"/>';
  return [
    `<styleSheet ${MAIN}><numFmts count="${codes.length}">${codes.join("")}</numFmts>`,
    `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border/></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${codes.length + 1}">${codes.map((_, index) => style(FIRST_OWN_FORMAT + index, 0)).join("")}${style(0, 1)}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join("");
}

function relationships(targets: [type: string, target: string][]): string {
  const lines = targets.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${lines.join("")}</Relationships>`;
}

/** Everything in a workbook but its sheets, by path. A sheet with an earlier one's title is numbered. */
export function partsAround(titles: string[]): [path: string, xml: string][] {
  const numbers = titles.map((_, index) => index + 1);
  const names = titles.map((title) => escaped(title.replace(/[\\/?*[\]:']/g, " ").slice(0, MAX_SHEET_NAME)));
  const sheets = names.map((name, index) => {
    const repeat = names.slice(0, index + 1).filter((other) => other === name).length;
    return `<sheet name="${repeat > 1 ? `${name} ${repeat}` : name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`;
  });
  const members = [
    ...numbers.map((n): [string, string] => ["worksheet", sheetPath(n)]),
    ["styles", "styles.xml"] satisfies [string, string],
  ];
  const types = [["sheet.main", "workbook.xml"], ...members].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${SPREADSHEET_TYPE}.${type}+xml"/>`,
  );
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(members),
    "xl/styles.xml": styles(),
  };
  return Object.entries(parts).map(([path, xml]) => [path, DECLARATION + xml]);
}
