import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { isShownInPlace } from "@/lib/formats/file-type";

const MAX_NAME_LENGTH = 200;

/** RFC 6266: a plain name for old clients and the real one percent-encoded, so that no name can break out. */
function contentDisposition(disposition: "inline" | "attachment", name: string): string {
  const safe = withoutInvisibles(name)
    .slice(-MAX_NAME_LENGTH)
    .toWellFormed()
    .replace(/[\p{Cc}/\\:]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${disposition}; filename="${safe.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/** So that bytes which someone else chose cannot run, nor stay in a cache once access has ended. */
function fileHeaders(mediaType: string, name: string): Record<string, string> {
  return {
    "Content-Type": mediaType,
    "Content-Disposition": contentDisposition(isShownInPlace(mediaType) ? "inline" : "attachment", name),
    "Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "private, no-store",
  };
}

export function fileResponse(file: { bytes: Uint8Array<ArrayBuffer>; mediaType: string }, name: string): Response {
  const headers = { ...fileHeaders(file.mediaType, name), "Content-Length": String(file.bytes.length) };
  return new Response(file.bytes, { headers });
}

/** A file that is made only as fast as it is read, and not at all once the reader has gone. */
export function streamResponse(chunks: AsyncGenerator<Uint8Array>, mediaType: string, name: string): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await chunks.return(undefined)),
  });
  return new Response(body, { headers: fileHeaders(mediaType, name) });
}
