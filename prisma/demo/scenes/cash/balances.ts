import { askBalance, signBalance } from "../../balances";
import type { Scene } from "../../scene";

/** A balance confirmation that the custodian has signed for the auditor. */
export const balances: Scene = ({ stage, at, day }) => [
  [at(-1, "16:20"), async () => signBalance(stage, await askBalance(stage, "DEMO03", day(-7)))],
];
