import { isShownInPlace } from "@/lib/formats/file-type";

const MAX_NAME_LENGTH = 200;

/** RFC 6266: a plain name for old clients and the real one percent-encoded, so that no name can break out. */
function contentDisposition(disposition: "inline" | "attachment", name: string): string {
  const safe = name
    .slice(-MAX_NAME_LENGTH)
    .toWellFormed()
    .replace(/[\p{Cc}\p{Cf}/\\:]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${disposition}; filename="${safe.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/** Serves bytes that someone else chose so that they cannot run, nor stay in a cache once access has ended. */
export function fileResponse(file: { bytes: Uint8Array<ArrayBuffer>; mediaType: string }, name: string): Response {
  return new Response(file.bytes, {
    headers: {
      "Content-Type": file.mediaType,
      "Content-Length": String(file.bytes.length),
      "Content-Disposition": contentDisposition(isShownInPlace(file.mediaType) ? "inline" : "attachment", name),
      "Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Resource-Policy": "same-origin",
      "Cache-Control": "private, no-store",
    },
  });
}
