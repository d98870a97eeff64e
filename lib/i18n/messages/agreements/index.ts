import { calendar } from "./calendar";
import { clearingTerms } from "./clearing-terms";
import { desksAndGrants } from "./desks-and-grants";
import { fundLife } from "./fund-life";
import { exceptionTerms } from "./exception-terms";
import { funds } from "./funds";
import { limitEditor } from "./limit-editor";
import { limitLabels } from "./limit-labels";
import { limitSentences } from "./limit-sentences";
import { lists } from "./lists";
import { matters } from "./matters";
import { notices } from "./notices";
import { oneSided } from "./one-sided";
import { opening } from "./opening";
import { reading } from "./reading";
import { rules } from "./rules";
import { sharedLists } from "./shared-lists";
import { signing } from "./signing";
import { termLines } from "./term-lines";
import { termsChanges } from "./terms-changes";
import { termsEditor } from "./terms-editor";
import { thingsDue } from "./things-due";

export const agreementsMessages = [
  calendar,
  clearingTerms,
  desksAndGrants,
  fundLife,
  exceptionTerms,
  funds,
  limitEditor,
  limitLabels,
  limitSentences,
  lists,
  matters,
  notices,
  oneSided,
  opening,
  reading,
  rules,
  sharedLists,
  signing,
  termLines,
  termsChanges,
  termsEditor,
  thingsDue,
] as const;
