import type { Option } from "@/components/kit/ui/form/choices";
import { searchByName } from "@/lib/domain/platform/name-search";

export const searchOptions = (options: readonly Option[], typed: string): Option[] =>
  searchByName(options, typed, ({ label, keywords = [] }) => [label, ...keywords]);
