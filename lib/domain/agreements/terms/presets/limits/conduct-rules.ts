import { manual } from "./rule";

/* Bans that take a person's judgement. Each is worded as what the signer finds to be so. */

export const OTHER_LIMITS = manual("法规、监管规定和基金合同中的其他投资限制均已遵守。");

export const NO_UNDERWRITING = manual("基金财产未用于承销证券。");
export const NO_LENDING = manual("基金财产未违规出借，也未违规用作担保。");
export const NO_UNLIMITED_LIABILITY = manual("基金没有须承担无限责任的投资。");
export const NO_CAPITAL_TO_EITHER_SIDE = manual("基金财产未用于向管理人或托管人出资（买卖其上市证券按关联交易处理）。");
export const NO_IMPROPER_TRADING = manual("基金交易中没有内幕交易、操纵价格等不正当行为。");
export const NO_OTHER_BANNED_USE = manual("基金财产未用于法规或监管禁止的其他用途。");

export const NO_MIXING = manual("双方均未把自有财产或他人财产与基金财产混在一起投资。");
export const NO_UNFAIRNESS = manual("双方对各自管理或托管的各只基金一视同仁。");
export const NO_GAIN_FOR_OTHERS = manual("双方均未借基金财产为持有人之外的人谋利。");
export const NO_PROMISED_RETURN = manual("双方均未违规对持有人作保收益或包赔损失的承诺。");
export const NO_LEAKS = manual("双方均未泄露尚未公开的基金信息。");
export const NO_IMPROPER_INSTRUCTIONS = manual("管理人未在头寸不足时发出指令，也未违规发出指令。");
export const SIDES_INDEPENDENT = manual("双方的行政和财务彼此独立，人员没有相互兼职。");
export const NO_SHARED_STAFF = manual("双方人员没有相互兼职。");
export const NO_UNINSTRUCTED_USE = manual("托管人动用基金财产，均有指令或合同依据。");
export const NO_OTHER_MISCONDUCT = manual("双方均没有法规、监管规定或基金合同禁止的其他行为。");
