import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";

/** 招商银行, of 招商银行股份有限公司上海分行. Limits add up a bank's branches. */
const headOf = (bankName: string): string => /^.+?银行/.exec(bankName)?.[0] ?? bankName;

/** The names under which the facts of a branch's bank may be kept, the likeliest first. */
export const bankNamesOf = (bankName: string): string[] => [
  ...new Set([headOf(bankName), `${headOf(bankName)}股份有限公司`, bankName]),
];

/** The bank as the fund's holdings already name it, so that they are added up; or else as its facts do. */
export function bankAsKnown(bankName: string, held: string[], hasFacts: (key: string) => boolean): string {
  const head = subjectKey(headOf(bankName));
  return (
    held.find((name) => subjectKey(headOf(name)) === head) ??
    bankNamesOf(bankName).find((name) => hasFacts(subjectKey(name))) ??
    headOf(bankName)
  );
}
