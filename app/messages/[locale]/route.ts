import { publishedCatalogue } from "@/lib/i18n/published";
import { toLocale } from "@/lib/i18n/types";

export async function GET(request: Request, { params }: { params: Promise<{ locale: string }> }): Promise<Response> {
  const { url, json } = publishedCatalogue(toLocale((await params).locale));
  return new Response(json, {
    headers: {
      "content-type": "application/json",
      // During an upgrade, a page may ask one instance for another's version.
      "cache-control": request.url.endsWith(url) ? "public, max-age=31536000, immutable" : "no-store",
    },
  });
}
