import { Worker } from "node:worker_threads";
import { Refusal, refusal } from "@/lib/domain/platform/refusal";
import { MAX_COLUMNS, MAX_SHEET_ROWS, MAX_UNPACKED_MEGABYTES, type Sheet } from "./sheet";

const OPEN_SECONDS = 30;
const HEAP_MEGABYTES = 320;

type Opened = { sheets: Sheet[] } | { failed: "heavy" | "encrypted" | "damaged" };

// A worker's source: a workbook takes seconds to parse, and a hostile one must cost no more than its own thread.
const OPEN = String.raw`
  const { parentPort, workerData: { from, source, maxRows, maxColumns, maxBytes } } = require("node:worker_threads");
  const load = require("node:module").createRequire(from);
  const XLSX = load("@e965/xlsx");

  // Each part is unpacked into no more than its declared size, and the parser is given only what came out.
  function unpacked(bytes) {
    const { unzipSync, zipSync } = load("fflate");
    let total = 0;
    function filter({ name, size, originalSize }) {
      if (!/\.(xml|rels|bin)$|^mimetype$/i.test(name)) return false;
      if ((total += Math.max(size, originalSize, 1024)) > maxBytes) throw new Error("heavy");
      return true;
    }
    return Buffer.from(zipSync(unzipSync(bytes, { filter }), { level: 0 }).buffer);
  }

  function cellOf(cell, date1904) {
    if (!cell) return "";
    if (cell.t === "e") return { fault: cell.w ?? "#VALUE!" };
    if (cell.v === undefined || (cell.t === "z" && cell.f)) return cell.f ? { fault: "=" + cell.f } : "";
    if (cell.t === "z") return "";
    if (cell.t !== "n") return String(cell.v);
    if (!Number.isFinite(cell.v)) return { fault: "#NUM!" };
    return { number: cell.v, dated: typeof cell.z === "string" && XLSX.SSF.is_date(cell.z), date1904 };
  }

  function rowsOf(sheet, date1904) {
    const rows = new Map();
    (sheet["!data"] ?? []).forEach((row, index) => {
      if (!row || rows.size > maxRows) return;
      const cells = Array.from(row.slice(0, maxColumns), (cell) => cellOf(cell, date1904));
      if (cells.some((cell) => cell !== "")) rows.set(index, { line: index + 1, cells });
    });
    for (const { s, e } of sheet["!merges"] ?? []) {
      const value = rows.get(s.r)?.cells[s.c];
      for (let index = s.r + 1; value && index <= e.r; index++) {
        if (rows.has(index)) (rows.get(index).merged ??= {})[s.c] = value;
      }
    }
    return [...rows.values()];
  }

  function open(data, sheetRows) {
    const type = typeof data === "string" ? "string" : "buffer";
    const book = XLSX.read(data, { type, sheetRows, dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
    const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
    const sheets = book.SheetNames.map((name, index) => {
      // The parser passes over a sheet that it cannot read.
      if (!book.Sheets[name]) throw new Error("damaged");
      return { name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), rows: rowsOf(book.Sheets[name], date1904) };
    });
    // Stopping early makes a refusal quick, but must not lose rows that lie below a long gap.
    const cutShort = sheets.some(({ name, rows }) => book.Sheets[name]["!fullref"] && rows.length <= maxRows);
    return sheetRows && cutShort ? open(data, 0) : sheets;
  }

  try {
    const data = typeof source === "string" ? source : source[0] === 0x50 ? unpacked(source) : Buffer.from(source);
    parentPort.postMessage({ sheets: open(data, 2 * maxRows) });
  } catch ({ message }) {
    parentPort.postMessage({ failed: message === "heavy" ? message : /password|encrypt/i.test(message) ? "encrypted" : "damaged" });
  }`;

async function open(source: Uint8Array | string): Promise<Opened> {
  const limits = { maxRows: MAX_SHEET_ROWS, maxColumns: MAX_COLUMNS, maxBytes: MAX_UNPACKED_MEGABYTES * 2 ** 20 };
  const worker = new Worker(OPEN, {
    eval: true,
    execArgv: [],
    workerData: { from: import.meta.url, source, ...limits },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Opened>((resolve, reject) => {
      timer = setTimeout(resolve, OPEN_SECONDS * 1000, { failed: "heavy" });
      worker.once("message", resolve);
      worker.once("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? resolve({ failed: "heavy" }) : reject(error),
      );
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

/** Workbooks are opened one after another, so that many at once take the memory of one. */
let queue: Promise<unknown> = Promise.resolve();

/** The bytes of an .xlsx, .xls or .ods, or the text of an Excel 2003 XML file. */
export async function readWorkbook(source: Uint8Array | string): Promise<Sheet[]> {
  const opening = queue.then(() => open(source));
  queue = opening.then(
    () => undefined,
    () => undefined,
  );
  const opened = await opening;
  if ("sheets" in opened) return opened.sheets;
  if (opened.failed === "encrypted") throw refusal("TABLE_ENCRYPTED");
  if (opened.failed === "damaged") throw refusal("TABLE_DAMAGED");
  throw new Refusal("too-large", "TABLE_TOO_HEAVY", {
    params: { megabytes: MAX_UNPACKED_MEGABYTES, seconds: OPEN_SECONDS },
  });
}
