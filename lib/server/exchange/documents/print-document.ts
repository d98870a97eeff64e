import type { Actor } from "@/lib/domain/platform/actor";
import { reencodeImage } from "@/lib/formats/image";
import { renderPdf } from "@/lib/formats/pdf/render";
import type { Sheet } from "@/lib/formats/pdf/sheet";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { findFile } from "@/lib/server/platform/files/find-file";
import { fontFiles } from "@/lib/server/platform/files/font-files";
import { runtime } from "@/lib/server/platform/runtime";
import { overloaded, Turns } from "@/lib/server/platform/turns";
import { composeStatements } from "./account-statement-document";
import { type Bundle, type Document, eachOf, moment, type Press, type Say } from "./document";
import { composeInstruction } from "./instruction-documents";
import { composeLetter } from "./letter-document";
import { composeNotice } from "./notice-document";
import { composeReceipts } from "./receipt-bundle";
import { composeEntryReceipt, composeReceipt } from "./receipt-document";
import { composeReconciliations } from "./reconciliation-document";

/* Import this on first use: it brings the PDF libraries. */

const COMPOSERS = {
  instruction: composeInstruction,
  receipt: composeReceipt,
  "entry-receipt": composeEntryReceipt,
  notice: composeNotice,
  letter: composeLetter,
};
export type DocumentKind = keyof typeof COMPOSERS;

const LIST_COMPOSERS = {
  receipts: composeReceipts,
  "account-statements": composeStatements,
  reconciliations: composeReconciliations,
};
export type ListKind = keyof typeof LIST_COMPOSERS;
export type ListFilter<Kind extends ListKind> = Parameters<(typeof LIST_COMPOSERS)[Kind]>[1];

interface PrintedDocument {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

function pressFor(actor: Actor, language: Locale): Press {
  const say: Say = (key, params) => translate(language, key, params);
  const image = async (sha256: string): Promise<Uint8Array> => reencodeImage((await findFile(actor, sha256)).bytes);
  return { actor, say, images: (...sha256s) => Promise.all(sha256s.filter((one) => one !== null).map(image)) };
}

function sheetOf({ actor, say }: Press, language: Locale, document: Document): Sheet {
  const { clock, settings } = runtime();
  const { number, digest, path, issuer, title, subtitle, watermark, blocks } = document;
  const printedAt = clock.now();
  return {
    ...{ issuer, title, subtitle, watermark, blocks, language, printedAt },
    overprint: [say("documents.overprint"), number],
    number: say("instructionDetail.slip.number", { number }),
    digest: digest && say("documents.digest", { digest }),
    url: settings.publicUrl + path,
    printed: say(settings.demo ? "documents.printedInDemo" : "documents.printed", {
      name: actor.name,
      moment: moment(printedAt.toISOString()),
    }),
    missingGlyphsNote: say("documents.missingGlyphs"),
  };
}

async function draw(
  press: Press,
  language: Locale,
  first: Document,
  rest: Bundle["documents"] | Document[] = [],
  signal?: AbortSignal,
): Promise<PrintedDocument> {
  const fonts = { regular: await fontFiles("400Regular"), bold: await fontFiles("700Bold") };
  const following = eachOf(rest, (document) => {
    if (signal?.aborted) throw overloaded();
    return sheetOf(press, language, document);
  });
  const bytes = await renderPdf(sheetOf(press, language, first), fonts, following);
  return { name: `${first.title} ${first.filedAs ?? first.number}.pdf`, bytes };
}

/** A record as a PDF, showing what its page would show this person. */
export async function printDocument(
  actor: Actor,
  kind: DocumentKind,
  id: string,
  language: Locale,
): Promise<PrintedDocument> {
  const press = pressFor(actor, language);
  const document = await COMPOSERS[kind](press, id);
  const printed = await draw(press, language, document);
  const { fundCode, filedAs: number = document.number } = document;
  await recordAuditorAccess(actor, { action: "export", what: `${kind}-pdf`, fundCode, detail: { number } });
  return printed;
}

/** Long files take turns, so that however many are asked for at the close of day, payments keep the process. */
const longFiles = new Turns({ atOnce: () => 2, maxWaiting: 20, maxWaitMs: 30_000 });

/** What a filter finds, as one PDF. It takes no lock, and stops once `signal` says that the asker has gone. */
export function printList<Kind extends ListKind>(
  actor: Actor,
  kind: Kind,
  filter: ListFilter<Kind>,
  { language, signal }: { language: Locale; signal?: AbortSignal },
): Promise<PrintedDocument> {
  const press = pressFor(actor, language);
  const compose = LIST_COMPOSERS[kind] as (press: Press, filter: ListFilter<Kind>) => Promise<Document | Bundle>;
  return longFiles.run(async () => {
    const composed = await compose(press, filter);
    const { cover, documents } = "cover" in composed ? composed : { cover: composed, documents: [] };
    const printed = await draw(press, language, cover, documents, signal);
    const detail = { ...filter, number: cover.number };
    await recordAuditorAccess(actor, { action: "export", what: `${kind}-pdf`, fundCode: cover.fundCode, detail });
    return printed;
  });
}
