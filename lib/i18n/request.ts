import { cookies } from "next/headers";
import { getRequestConfig } from "next-intl/server";
import { CATALOGUES } from "./catalogue";
import { LOCALE_COOKIE, TIME_ZONE, toLocale } from "./types";

export default getRequestConfig(async () => {
  const locale = toLocale((await cookies()).get(LOCALE_COOKIE)?.value);
  return { locale, messages: CATALOGUES[locale], timeZone: TIME_ZONE };
});
