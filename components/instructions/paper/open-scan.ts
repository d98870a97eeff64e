import { fileUrl } from "@/components/kit/ui/values";

/** About 200 dpi on A4: a fax's own fineness. */
const PDF_SIDE_PIXELS = 2400;

export interface ScanPage {
  canvas: HTMLCanvasElement;
  pages: number;
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context;
}

async function drawImage(blob: Blob): Promise<HTMLCanvasElement> {
  const image = await createImageBitmap(blob);
  const context = blankCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.canvas;
}

async function drawPdfPage(blob: Blob, number: number): Promise<ScanPage> {
  // 1.4 MB of script, fetched only when a PDF is on show.
  const { getDocumentProxy, registerImageDecoders } = await import("unpdf");
  registerImageDecoders();
  const pdf = await getDocumentProxy(new Uint8Array(await blob.arrayBuffer()), { useWasm: false });
  try {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: PDF_SIDE_PIXELS / Math.max(width, height) });
    const { canvas } = blankCanvas(viewport.width, viewport.height);
    await page.render({ canvas, viewport }).promise;
    return { canvas, pages: pdf.numPages };
  } finally {
    await pdf.loadingTask.destroy();
  }
}

/** Draws the pages of a stored PDF or image. A PDF is fetched once. */
export function openScan(sha256: string): (page: number) => Promise<ScanPage> {
  let pdf: Blob | undefined;
  return async (number) => {
    if (pdf) return drawPdfPage(pdf, number);
    const response = await fetch(`${fileUrl(sha256)}/page?number=${number}`);
    if (!response.ok) throw new Error(`The scan was refused with ${response.status}`);
    const blob = await response.blob();
    if (blob.type !== "application/pdf")
      return { canvas: await drawImage(blob), pages: Number(response.headers.get("X-Page-Count")) };
    pdf = blob;
    return drawPdfPage(blob, number);
  };
}
