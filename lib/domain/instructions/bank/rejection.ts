/** One level of a bank's answer: the payment, its batch or the whole file. */
export interface Reasons {
  codes: string[];
  words: string[];
}

/** A copy that is turned down as a duplicate says nothing of the original, which may well have been paid. */
const DUPLICATE_CODE = /\b(AM05|DU0\d|DUPL|RF01)\b/i;
const DUPLICATE_WORDS =
  /duplicat|not unique|already\s+(been\s+)?(exist|receiv|process|paid|execut|sent|submit|settl|us)|重[复複覆]|不唯一|已[经經]?(存在|[处處]理|受理|支付|付款|[执執]行|提交|接收)/i;

/**
 * The ISO 20022 status reasons that name a fault in the payment, for which the bank would have refused any copy of it.
 * Time-outs (AB), "not specified" (MS) and narrative are left out: they do not say that no money moved.
 */
const DEFINITE = new Set(
  `AC01 AC02 AC03 AC04 AC05 AC06 AC07 AC08 AC09 AC10 AC11 AC12 AC13 AC14 AG01 AG02 AG03 AG07 AG08 AGNT
   AM01 AM02 AM03 AM04 AM06 AM07 AM09 AM10 AM11 AM12 AM13 AM14 AM16 AM17 AM18 AM19 AM20 AM21
   BE01 BE04 BE05 BE06 BE07 BE08 BE09 BE10 BE11 BE15 BE16 BE17 BE18 BE19 BE20 BE21 BE22
   CH03 CH04 CH16 CH17 CH20 CH21 CNOR CURR CUST DNOR DS02 DT01 DT02 DT03 DT05 ED01 ED05 FF01 FF02 FF03 FF04 FF05 FF06 FF07
   FOCR FRAD MD07 RC01 RC02 RC03 RC04 RC05 RC06 RC07 RC08 RC09 RC10 RC11 RR01 RR02 RR03 RR04 TM01`.split(/\s+/),
);

export const saysDuplicate = (text: string): boolean => DUPLICATE_CODE.test(text) || DUPLICATE_WORDS.test(text);

/** Whether a rejection shows that nothing was paid. `levels` run from the payment outwards. */
export function isDefiniteRejection(levels: readonly Reasons[]): boolean {
  const given = levels.filter(({ codes, words }) => codes.length + words.length > 0);
  if (given.some(({ codes, words }) => [...codes, ...words].some(saysDuplicate))) return false;
  return given[0]?.codes.some((code) => DEFINITE.has(code)) ?? false;
}
