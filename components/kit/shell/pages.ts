import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { MessageKey } from "@/lib/i18n/keys";

/** An address's parameters. One that is given twice arrives as a list. */
export type Query = Record<string, string | string[] | undefined>;

/** What Next gives a page whose address has these segments, such as `"code" | "id"`. */
export interface RouteProps<Segment extends string = never> {
  params: Promise<Record<Segment, string>>;
  searchParams: Promise<Query>;
}

/** A page's `generateMetadata`, for a title that is one message. */
export const titled = (key: MessageKey) => async (): Promise<Metadata> => ({ title: (await getTranslations())(key) });
