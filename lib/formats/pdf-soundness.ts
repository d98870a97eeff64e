import { Worker } from "node:worker_threads";
import { MAX_SCAN_PAGES } from "@/lib/domain/instructions/paper/requests";
import { refusal } from "@/lib/domain/platform/refusal";

/** Readers look this far back for the end marker; some scanners pad after it. */
const TAIL_BYTES = 4096;
const OPEN_SECONDS = 60;

interface Opened {
  encrypted?: boolean;
  pages?: number;
  /** Pages on which nothing could be drawn. */
  blank?: number;
  broken?: boolean;
}

/** What pdf.js expects and Node 20 lacks. It is added inside the worker alone. */
const FOR_NODE_20 = `
  globalThis.Iterator ??= { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) };
  for (const name of ["filter", "find", "some"]) {
    Iterator.prototype[name] ??= function (test) { return [...this][name](test); };
  }
  Set.prototype.intersection ??= function (other) { return new Set([...this].filter((item) => other.has(item))); };
  ArrayBuffer.prototype.transferToFixedLength ??= function (length) { return this.slice(0, length); };`;

// A worker's source, since decoding a scan takes seconds, and payments must not wait for it.
const OPEN = `${FOR_NODE_20}
  const { parentPort, workerData: { from, bytes, maxPages } } = require("node:worker_threads");
  // Found here, where no bundler rewrites the path.
  const library = require("node:url").pathToFileURL(require("node:module").createRequire(from).resolve("unpdf"));
  async function open({ getDocumentProxy }, { OPS }) {
    const pdf = await getDocumentProxy(bytes, { stopAtErrors: true, verbosity: 0, maxImageSize: 50e6 });
    if ((await pdf.getMetadata()).info.EncryptFilterName) return { encrypted: true };
    const opened = { pages: pdf.numPages, blank: 0, broken: false };
    for (let number = 1; number <= opened.pages && opened.pages <= maxPages; number++) {
      const page = await pdf.getPage(number);
      const { fnArray, argsArray } = await page.getOperatorList();
      if (fnArray.every((step) => step === OPS.transform)) opened.blank++;
      for (const [id] of argsArray.filter((_, index) => fnArray[index] === OPS.paintImageXObject)) {
        const images = id.startsWith("g_") ? page.commonObjs : page.objs;
        if (!(await new Promise((resolve) => images.get(id, resolve)))) opened.broken = true;
      }
      page.cleanup();
    }
    return opened;
  }
  import(library.href).then(async (unpdf) => {
    unpdf.registerImageDecoders();
    const failed = (error) => (error.name === "PasswordException" ? { encrypted: true } : { broken: true });
    parentPort.postMessage(await open(unpdf, await unpdf.getResolvedPDFJS()).catch(failed));
  });`;

async function open(bytes: Uint8Array): Promise<Opened> {
  const worker = new Worker(OPEN, {
    eval: true,
    execArgv: [],
    workerData: { from: import.meta.url, bytes: new Uint8Array(bytes), maxPages: MAX_SCAN_PAGES },
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Opened>((resolve, reject) => {
      const tooHeavy = refusal("PDF_TOO_HEAVY", undefined, "file");
      timer = setTimeout(reject, OPEN_SECONDS * 1000, tooHeavy);
      worker.once("message", resolve);
      worker.once("error", (error: NodeJS.ErrnoException) =>
        reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? tooHeavy : error),
      );
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

/** Opens every page with the reader that the screens use, and refuses a PDF that they could not show. */
export async function checkPdf(bytes: Uint8Array): Promise<void> {
  const damaged = refusal("PDF_DAMAGED", undefined, "file");
  // The reader mends a file that is cut short, and would show its first pages as if they were all.
  if (!Buffer.from(bytes.subarray(-TAIL_BYTES)).includes("%%EOF")) throw damaged;
  const { encrypted, broken, pages = 0, blank = 0 } = await open(bytes);
  if (encrypted) throw refusal("PDF_ENCRYPTED", undefined, "file");
  if (pages > MAX_SCAN_PAGES) throw refusal("SCAN_TOO_MANY_PAGES", { pages, max: MAX_SCAN_PAGES }, "file");
  if (broken || blank === pages) throw damaged;
}
