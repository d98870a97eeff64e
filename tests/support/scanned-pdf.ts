import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import sharp from "sharp";

/** The demo's genuine fax as an office scanner would send it: a JPEG on each page of a PDF. */
export async function scannedPdf(options: PDFKit.PDFDocumentOptions = {}, pages = 1): Promise<Buffer> {
  const picture = await sharp("prisma/demo/images/fax-genuine.png").jpeg().toBuffer();
  const source = `data:image/jpeg;base64,${picture.toString("base64")}`;
  const pdf = new PDFDocument({ ...options, autoFirstPage: false });
  for (let page = 0; page < pages; page++) pdf.addPage({ size: [700, 550] }).image(source, 0, 0, { width: 700 });
  pdf.end();
  return buffer(pdf);
}
