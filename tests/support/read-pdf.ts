import { extractText, getDocumentProxy } from "unpdf";

// PDF.js adds a method to this global as it loads, and Node 20 does not have it.
Object.assign(globalThis, {
  Iterator: Reflect.get(globalThis, "Iterator") ?? {
    prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())),
  },
});

/** Each page's text without white space, which wrapping moves about; and the first page's links. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map((page) => page.replace(/\s/g, ""));
  const links = (await (await pdf.getPage(1)).getAnnotations()).map(({ url }) => url);
  return { pages, text: pages.join(""), links };
}
