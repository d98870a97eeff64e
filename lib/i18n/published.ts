import { createHash } from "node:crypto";
import { CATALOGUES } from "./catalogue";
import type { Locale } from "./types";

export interface PublishedCatalogue {
  /** Changes with the text, so that a browser may keep what it fetched from here for good. */
  url: string;
  json: string;
}

const published: Partial<Record<Locale, PublishedCatalogue>> = {};

function publish(locale: Locale): PublishedCatalogue {
  const json = JSON.stringify(CATALOGUES[locale]);
  const version = createHash("sha256").update(json).digest("hex").slice(0, 16);
  return { url: `/messages/${locale}?v=${version}`, json };
}

export const publishedCatalogue = (locale: Locale): PublishedCatalogue => (published[locale] ??= publish(locale));
