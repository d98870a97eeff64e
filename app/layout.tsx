import type { Metadata } from "next";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BrowserGate } from "@/components/kit/shell/browser-gate.server";
import { CatalogueProvider } from "@/components/kit/shell/catalogue-provider";
import { Toaster } from "@/components/kit/ui/toast";
import { UnsavedPrompts } from "@/components/kit/unsaved/unsaved-prompts";
import { publishedCatalogue } from "@/lib/i18n/published";
import "./globals.css";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("common");
  return {
    title: { default: t("product"), template: `%s · ${t("product")}` },
    description: t("tagline"),
    icons: "/icon.svg",
  };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const locale = await getLocale();
  return (
    <html lang={locale === "zh" ? "zh-CN" : "en"}>
      <head>
        <BrowserGate />
      </head>
      <body>
        <CatalogueProvider locale={locale} url={publishedCatalogue(locale).url}>
          {children}
          <UnsavedPrompts />
          <Toaster />
        </CatalogueProvider>
      </body>
    </html>
  );
}
