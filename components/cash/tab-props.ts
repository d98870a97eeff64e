/** What Next gives a page under /cash/[code]. */
export interface CashTabProps<Params = object> {
  params: Promise<{ code: string } & Params>;
  searchParams: Promise<Record<string, string | undefined>>;
}
