import type { Actor } from "@/lib/domain/platform/actor";
import { reencodeImage } from "@/lib/formats/image";
import type { Fonts } from "@/lib/formats/pdf/pen";
import { PdfWriter, renderPdf } from "@/lib/formats/pdf/render";
import type { Sheet } from "@/lib/formats/pdf/sheet";
import { translate } from "@/lib/i18n/translate";
import type { Locale } from "@/lib/i18n/types";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { findFile } from "@/lib/server/platform/files/find-file";
import { fontFiles } from "@/lib/server/platform/files/font-files";
import { givingWay } from "@/lib/server/platform/give-way";
import { runtime } from "@/lib/server/platform/runtime";
import { composeStatements } from "./account-statement-document";
import { composeBalance, composeBalances } from "./balance-document";
import { composeBankCopy } from "./bank-copy-document";
import { type Bundle, type Document, moment, type Press, type Say } from "./document";
import { composeInstruction } from "./instruction-documents";
import { composeLetter } from "./letter-document";
import { composeNotice } from "./notice-document";
import { composeOpinion, composeOpinions } from "./opinion-document";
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
  balance: composeBalance,
  opinion: composeOpinion,
};
export type DocumentKind = keyof typeof COMPOSERS;

const LIST_COMPOSERS = {
  receipts: composeReceipts,
  "account-statements": composeStatements,
  reconciliations: composeReconciliations,
  "balance-confirmations": composeBalances,
  "bank-copy": composeBankCopy,
  opinions: composeOpinions,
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
    overprint: { number, words: document.sealsCount ? null : say("documents.overprint") },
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

const loadFonts = async (): Promise<Fonts> => ({
  regular: await fontFiles("400Regular"),
  bold: await fontFiles("700Bold"),
});

const fileNameOf = ({ title, number, filedAs = number }: Document): string => `${title} ${filedAs}.pdf`;

/** A record as a PDF, showing what its page would show this person. */
export async function printDocument(
  actor: Actor,
  kind: DocumentKind,
  id: string,
  language: Locale,
): Promise<PrintedDocument> {
  const press = pressFor(actor, language);
  const document = await COMPOSERS[kind](press, id);
  const bytes = await renderPdf(sheetOf(press, language, document), await loadFonts());
  const { fundCode, filedAs: number = document.number } = document;
  await recordAuditorAccess(actor, { action: "export", what: `${kind}-pdf`, fundCode, detail: { number } });
  return { name: fileNameOf(document), bytes };
}

/** A document at a time, and only as fast as it is read, resting while payments are being written. */
async function* drawBundle(press: Press, language: Locale, { cover, following }: Bundle): AsyncGenerator<Uint8Array> {
  const first = sheetOf(press, language, cover);
  const writer = new PdfWriter(first, await loadFonts());
  yield await givingWay(() => writer.add(first));
  for (const layOut of following)
    yield await givingWay(async () => writer.add(sheetOf(press, language, await layOut())));
  yield await givingWay(() => writer.end());
}

/** What a filter finds, as one PDF. Any refusal comes before the first byte. */
export async function printList<Kind extends ListKind>(
  actor: Actor,
  kind: Kind,
  filter: ListFilter<Kind>,
  language: Locale,
): Promise<{ name: string; chunks: AsyncGenerator<Uint8Array> }> {
  const press = pressFor(actor, language);
  const compose = LIST_COMPOSERS[kind] as (press: Press, filter: ListFilter<Kind>) => Promise<Document | Bundle>;
  const composed = await compose(press, filter);
  const bundle = "cover" in composed ? composed : { cover: composed, following: [] };
  const { number, fundCode } = bundle.cover;
  await recordAuditorAccess(actor, { action: "export", what: `${kind}-pdf`, fundCode, detail: { ...filter, number } });
  return { name: fileNameOf(bundle.cover), chunks: drawBundle(press, language, bundle) };
}
