import type { OrganisationKind, Role } from "@/lib/domain/platform/actor";

export interface Part {
  username: string;
  name: string;
  /** Left off the sign-in page: there only because every roster starts with two admins. */
  extra?: true;
}

export interface Troupe {
  kind: Exclude<OrganisationKind, "operator">;
  name: string;
  admins: [Part, Part];
  staff: (Part & { roles: Role[] })[];
}

export const OPERATOR = { username: "operator", name: "系统运维", organisationName: "示例金融科技有限公司" };

export const TROUPES = {
  manager: {
    kind: "manager",
    name: "示例基金管理有限公司",
    admins: [
      { username: "manager-admin", name: "管理人管理员甲" },
      { username: "manager-admin2", name: "管理人管理员乙" },
    ],
    staff: [
      { username: "maker", name: "经办员", roles: ["maker"] },
      { username: "checker", name: "复核员", roles: ["checker"] },
      { username: "signer", name: "签发人", roles: ["signer"] },
      { username: "junior-signer", name: "限额签发人", roles: ["signer"] },
      { username: "all-steps", name: "运营主管", roles: ["maker", "checker", "signer"] },
      { username: "unlisted", name: "未授权签发人", roles: ["signer"] },
    ],
  },
  custodian: {
    kind: "custodian",
    name: "示例银行股份有限公司",
    admins: [
      { username: "custodian-admin", name: "托管管理员甲" },
      { username: "custodian-admin2", name: "托管管理员乙" },
    ],
    staff: [
      { username: "clerk", name: "托管经办甲", roles: ["clerk"] },
      { username: "clerk2", name: "托管经办乙", roles: ["clerk"] },
      { username: "approver", name: "托管复核", roles: ["approver"] },
    ],
  },
  auditor: {
    kind: "auditor",
    name: "示例会计师事务所",
    admins: [
      { username: "auditor-admin", name: "事务所管理员甲", extra: true },
      { username: "auditor-admin2", name: "事务所管理员乙", extra: true },
    ],
    staff: [{ username: "auditor", name: "审计员", roles: ["auditor"] }],
  },
  otherManager: {
    kind: "manager",
    name: "示例第二基金管理有限公司",
    admins: [
      { username: "other-manager-admin", name: "另一管理人管理员甲", extra: true },
      { username: "other-manager-admin2", name: "另一管理人管理员乙", extra: true },
    ],
    staff: [{ username: "outsider", name: "另一管理人经办", roles: ["maker"] }],
  },
  otherCustodian: {
    kind: "custodian",
    name: "示例第二银行股份有限公司",
    admins: [
      { username: "other-custodian-admin", name: "另一托管行管理员甲", extra: true },
      { username: "other-custodian-admin2", name: "另一托管行管理员乙", extra: true },
    ],
    staff: [{ username: "other-clerk", name: "另一托管行经办", roles: ["clerk"], extra: true }],
  },
} as const satisfies Record<string, Troupe>;

export type TroupeKey = keyof typeof TROUPES;

export type Username =
  | "operator"
  | (typeof TROUPES)[TroupeKey]["admins"][number]["username"]
  | (typeof TROUPES)[TroupeKey]["staff"][number]["username"];

/** Everyone, in the order in which the sign-in page offers them. */
export const PARTS: Part[] = [
  ...Object.values<Troupe>(TROUPES).flatMap(({ staff }) => staff),
  ...Object.values<Troupe>(TROUPES).flatMap(({ admins }) => admins),
  OPERATOR,
];

export const FUNDS = {
  DEMO01: { name: "示例稳健养老混合型基金中基金", preset: "abc-fof", balance: "386420517.36" },
  DEMO02: { name: "示例成长精选混合型证券投资基金", preset: "icbc-hybrid", balance: "412875903.18" },
  DEMO03: { name: "示例均衡配置混合型基金中基金", preset: "cmb-fof", balance: "328054266.70" },
  DEMO04: { name: "示例价值优选混合型证券投资基金", preset: "boc-hybrid", balance: "357319842.05" },
  DEMO05: { name: "示例全球精选证券投资基金（QDII）", preset: "cmb-qdii", balance: "394608131.92" },
  OTHER01: { name: "示例第二红利混合型证券投资基金", preset: "icbc-hybrid", balance: "305000000.00" },
} as const;

export type FundCode = keyof typeof FUNDS;

/** Those between the demo's own manager and custodian. */
export const DEMO_FUND_CODES = ["DEMO01", "DEMO02", "DEMO03", "DEMO04", "DEMO05"] as const satisfies FundCode[];
