"use client";

import { NextIntlClientProvider } from "next-intl";
import { use, type ReactNode } from "react";
import { preload } from "react-dom";
import { type Catalogue, type Locale, TIME_ZONE } from "@/lib/i18n/types";

const RETRIES = 5;
const RETRY_MS = 1000;

const loaded = new Map<string, Promise<Catalogue>>();

async function download(url: string, retries: number): Promise<Catalogue> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    return (await response.json()) as Catalogue;
  } catch (error) {
    if (retries === 0) throw error;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    return download(url, retries - 1);
  }
}

function catalogueAt(url: string, locale: Locale): Promise<Catalogue> {
  // The bundler drops the server's branch, and the catalogue with it, from the browser's script.
  const catalogue =
    loaded.get(url) ??
    (typeof window === "undefined"
      ? import("@/lib/i18n/catalogue").then(({ CATALOGUES }) => CATALOGUES[locale])
      : download(url, RETRIES));
  loaded.set(url, catalogue);
  return catalogue;
}

/** The browser fetches one language's text once for each release, in place of getting it inside every page. */
export function CatalogueProvider({
  locale,
  url,
  children,
}: {
  locale: Locale;
  url: string;
  children: ReactNode;
}): ReactNode {
  if (typeof window === "undefined") preload(url, { as: "fetch", crossOrigin: "anonymous" });
  return (
    <NextIntlClientProvider locale={locale} timeZone={TIME_ZONE} messages={use(catalogueAt(url, locale))}>
      {children}
    </NextIntlClientProvider>
  );
}
