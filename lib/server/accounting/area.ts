import type { Area } from "@/lib/server/platform/registry";
import { dividendProposals } from "./dividends/dividend-proposals";
import { findWrongDividends } from "./dividends/unit-facts";
import { ERROR_KINDS } from "./exceptions/error-steps";
import { FAIR_PRICE_KINDS } from "./exceptions/fair-prices";
import { SUSPENSION_KINDS } from "./exceptions/suspension-kinds";
import { feeLedger } from "./fees/fact-source";
import { figureImport } from "./fees/figures/import-figures";
import { runMonthEnd } from "./fees/month-end";
import { closeSettled } from "./settlement/close-settled";
import { draftDue } from "./settlement/draft-payment";
import { SETTLEMENT_FACT_SOURCES } from "./settlement/fact-sources";
import { takeJoinedParty } from "./settlement/follow-joining";
import { unfinishedSettlements } from "./settlement/obstacles-to-closing";
import { registrarImport } from "./settlement/preview-figures";
import { valuationImport } from "./valuation/import-valuations";

export const accounting: Area = {
  jobs: [
    { name: "fee-month-end", everySeconds: 30, run: runMonthEnd },
    { name: "draft-settlements", everySeconds: 30, run: () => draftDue() },
    { name: "close-settlements", everySeconds: 300, run: closeSettled },
  ],
  proposalKinds: [dividendProposals],
  matterKinds: [...SUSPENSION_KINDS, ...FAIR_PRICE_KINDS, ...ERROR_KINDS],
  factSources: [{ feeLedger }, SETTLEMENT_FACT_SOURCES],
  importKinds: [registrarImport, valuationImport, figureImport],
  obstaclesToClosing: [unfinishedSettlements],
  onFundJoined: [takeJoinedParty],
  moneyFaultFinders: [findWrongDividends],
};
