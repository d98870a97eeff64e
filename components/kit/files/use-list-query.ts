import { useSearchParams } from "next/navigation";

export type ListFilter = Record<string, string | number | undefined>;

/** The query of the whole list on screen: the address's filters with `filter` over them, and no page. */
export function useListQuery(filter?: ListFilter): URLSearchParams {
  const asked = Object.entries({ ...Object.fromEntries(useSearchParams()), ...filter, cursor: undefined });
  return new URLSearchParams(asked.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}
