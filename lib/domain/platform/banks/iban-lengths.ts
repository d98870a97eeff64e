/** By length, the countries that funds most often pay to. Any other country's IBAN is held to its check digits alone. */
const COUNTRIES: Record<number, string> = {
  15: "NO",
  16: "BE",
  18: "DK FI NL",
  19: "SI",
  20: "AT EE KZ LT LU",
  21: "CH HR LI LV",
  22: "BG BH DE GB IE",
  23: "AE GI IL",
  24: "CZ ES PK RO SA SE SK",
  25: "PT",
  26: "IS TR",
  27: "FR GR IT MC",
  28: "CY HU PL",
  29: "BR QA",
  30: "KW MU",
  31: "MT",
};

export function ibanLengthIn(country: string): number | undefined {
  const [length] = Object.entries(COUNTRIES).find(([, countries]) => countries.split(" ").includes(country)) ?? [];
  return length === undefined ? undefined : Number(length);
}
