import type { Messages } from "@/lib/i18n/types";

export const limitCheck = {
  checkNames: {
    limits: ["投资限制", "Investment limits"],
    limitsEstimated: ["投资比例估算", "Estimated ratios"],
    limitsUntried: ["未能核对的投资限制", "Limits not checked"],
  },
  checks: {
    LIMIT_WOULD_BE_BROKEN: [
      "{breach}按协议，托管人将{response, select, suspend {暂缓执行} ask_then_reject {要求改正，未改正的拒绝执行} other {拒绝执行}}本指令。",
      "{breach} By the agreement the custodian will {response, select, suspend {suspend this instruction} ask_then_reject {ask for it to be put right, and otherwise refuse it} other {refuse this instruction}}.",
    ],
    LIMIT_BROKEN: ["{breach}", "{breach}"],
    LIMIT_BROKEN_BY_TRADE: [
      "{breach}交易已达成，仍须结算；托管人应另行提示管理人。",
      "{breach} The trade is binding, so it still settles. The custodian gives the manager notice.",
    ],
    LIMIT_ESTIMATED_BEYOND: [
      "估算：本笔之后，{group}将由 {before} 变为 {after}，不符合{limit}。{basis}",
      "Estimate: this takes {group} from {before} to {after}, against {limit}. {basis}",
    ],
    LIMITS_MET: [
      "{name}符合 {count} 项投资范围和条件。",
      "{name} meets {count, plural, one {# limit} other {# limits}} on what may be bought.",
    ],
    LIMITS_ESTIMATED_WITHIN: [
      "估算：{count} 项比例在本笔之后仍在限额内。{basis}",
      "Estimate: {count, plural, one {# ratio stays} other {# ratios stay}} within bounds after this. {basis}",
    ],
    LIMITS_NO_DETAILS: [
      "指令未填写“{details}”，未能核对投资限制。",
      "The instruction leaves “{details}” blank, so the limits were not checked.",
    ],
    LIMITS_NO_KIND: [
      "不知道 {code} 是债券、同业存单还是资产支持证券，未能核对投资限制。请在指令中选择“证券类别”，或补充它的证券资料。",
      "Nothing says whether {code} is a bond, an NCD or asset-backed, so the limits were not checked. Give its kind in the instruction, or state its facts.",
    ],
    LIMITS_LACK_FACTS: [
      "{count} 项限制未能核对，{side, select, manager {管理人} other {托管人}}缺少：{missing}。",
      "{count, plural, one {# limit was} other {# limits were}} not checked. The {side, select, manager {manager} other {custodian}} lacks: {missing}.",
    ],
    LIMITS_NO_TABLE: [
      "{side, select, manager {管理人} other {托管人}}尚未导入估值表，{count} 项比例未能估算。",
      "The {side, select, manager {manager} other {custodian}} has imported no valuation table, so {count, plural, one {# ratio was} other {# ratios were}} not estimated.",
    ],
    LIMITS_NO_RATE: [
      "本笔为 {currency}，没有汇率，{count} 项比例未能估算。",
      "This is in {currency} and there is no exchange rate, so {count, plural, one {# ratio was} other {# ratios were}} not estimated.",
    ],
  },
  limitCheck: {
    limit: ["协议 {clause}“{sentence}”", "clause {clause}, “{sentence}”"],
    limitWithoutClause: ["“{sentence}”", "“{sentence}”"],
    broken: ["{name}不符合{limit}。", "{name} is against {limit}."],
    brokenBy: ["{name}不符合{limit}。已登记：{facts}。", "{name} is against {limit}. On record: {facts}."],
    security: ["{name}（{code}）", "{name} ({code})"],
    fact: ["{fact}为“{value}”", "{fact}, {value}"],
    bidQuantity: ["指令中的申报数量", "the quantity bid, in the instruction"],
    bidAmount: ["指令中的申报金额", "the amount bid, in the instruction"],
    missingOfDeposit: ["本笔存款的{what}", "{what} for this deposit"],
    brokenAt: ["{name}为 {figure}，不符合{limit}。", "{name} comes to {figure}, against {limit}."],
    addsToExcess: [
      "{limit}在 {date} 已超限，恢复之前不得新增，而{name}计入其中。",
      "The fund was beyond {limit} on {date}. Nothing may be added until it is back within, and {name} counts.",
    ],
    wholeFund: ["该比例", "the ratio"],
    group: ["{name}的比例", "{name}"],
    days: ["{days} 天", "{days} days"],
    basis: [
      "依据 {date} {agreed, select, true {双方核对一致} other {尚未核对一致}}的估值表{since, plural, =0 {} other {，加上此后发出的 # 笔买入}}{foreign, plural, =0 {} other {；另有 # 笔外币买入未计入}}。",
      "It rests on the {agreed, select, true {agreed valuation of {date}} other {valuation of {date}, which is not agreed}}{since, plural, =0 {} one {, and # purchase sent since} other {, and # purchases sent since}}{foreign, plural, =0 {} other {; # in foreign currency could not be counted}}.",
    ],
    missingOf: ["{of} 的{what}", "{what} for {of}"],
    andOthers: ["{of} 等 {count} 项", "{of} and others, {count} in all"],
    factName: ["“{name}”", "“{name}”"],
    comma: ["、", ", "],
    semicolon: ["；", "; "],
    wrongFact: [
      "如果是证券资料有误，更正后本指令会自动重新核对。",
      "If a fact is wrong, correct it and this instruction is checked afresh.",
    ],
    openFacts: ["查看证券资料", "Open the facts"],
    giveNotice: [
      "按协议 {clause}，应通知管理人纠正。可发提示函，留存书面记录。",
      "By clause {clause} the manager is given notice. A letter puts that in writing.",
    ],
  },
} satisfies Messages;
