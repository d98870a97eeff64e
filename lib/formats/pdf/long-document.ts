import PDFDocument from "pdfkit";

const PAGES_BETWEEN_FORGETTING = 20;

/** Pages must wait for their count. pdfkit keeps hundreds of them wastefully, and has no public way to mend that. */
export class LongDocument extends PDFDocument {
  /** A page is thousands of tiny arrays, which take several times the room of their bytes. */
  override addPage(options?: PDFKit.PDFDocumentOptions): this {
    const content = this.page?.content;
    if (content) Reflect.set(content, "buffer", [Buffer.concat(Reflect.get(content, "buffer"))]);
    const { start, count } = this.bufferedPageRange();
    if (content && (start + count) % PAGES_BETWEEN_FORGETTING === 0) this.forgetLayouts();
    super.addPage(options);
    return this;
  }

  /** Compressing them all at a stroke would hold up other requests. */
  flushFirstPage(): void {
    const waiting: unknown[] = Reflect.get(this as object, "_pageBuffer");
    const rest = waiting.splice(1);
    this.flushPages();
    Reflect.set(this, "_pageBuffer", rest);
  }

  /** Every word's layout is cached for good, and most words here are amounts and numbers that never come again. */
  private forgetLayouts(): void {
    const fonts: Record<string, { layoutCache?: object }> = Reflect.get(this as object, "_fontFamilies");
    for (const font of Object.values(fonts)) font.layoutCache &&= Object.create(null);
  }
}
