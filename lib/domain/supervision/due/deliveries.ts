import { type DeliveryKind, THING_NAMES, type ThingName, THINGS } from "@/lib/domain/agreements/duties/things-due";
import {
  FROM_EITHER,
  type MatterDefinition,
  type MatterRoles,
  matterPath,
  newMatterPath,
} from "@/lib/domain/agreements/matters/matter";
import { CUSTODY_STAFF, MANAGER_STAFF, type Side } from "@/lib/domain/platform/actor";
import { identityKey } from "@/lib/domain/platform/identity-key";

interface DeliveryFields {
  thing: { kind: "choice"; options: readonly ThingName[] };
  date: { kind: "date" };
  subject: { kind: "text"; optional: true };
  file: { kind: "file" };
  note: { kind: "note"; optional: true };
}
export type Delivery = MatterDefinition<Pick<DeliveryFields, keyof DeliveryFields>> & { name: DeliveryKind };

const thingsOf = (kind: DeliveryKind): ThingName[] => THING_NAMES.filter((thing) => THINGS[thing].kind === kind);

const delivery = (name: DeliveryKind, by: MatterRoles, more?: Pick<Delivery, "privateFiles">): Delivery => ({
  ...{ name, family: "due", by, hasVersions: true, ...more },
  fields: {
    thing: { kind: "choice", options: thingsOf(name) },
    date: { kind: "date" },
    ...(thingsOf(name).some((thing) => THINGS[thing].isNamed) && { subject: { kind: "text", optional: true } }),
    file: { kind: "file" },
    note: { kind: "note", optional: true },
  } as DeliveryFields,
});

const TO_CUSTODY_STAFF = { manager: { proposers: ["manager"], deciders: CUSTODY_STAFF } } as const;

/** Confirming a report is the custodian's opinion on it. Confirming anything else says that it has come. */
export const DELIVERIES: Record<DeliveryKind, Delivery> = {
  report: delivery("report", { manager: { proposers: ["manager"], deciders: ["approver"] } }),
  document: delivery("document", TO_CUSTODY_STAFF),
  register: delivery("register", TO_CUSTODY_STAFF, { privateFiles: true }),
  "custodian-document": delivery("custodian-document", {
    custodian: { proposers: ["custodian"], deciders: MANAGER_STAFF },
  }),
};
export const DELIVERY_KINDS = Object.keys(DELIVERIES) as DeliveryKind[];

/** A key date, or the custodian's demand, makes that day's register fall due. */
export const REGISTER_REQUEST = {
  name: "register-request",
  family: "due",
  by: FROM_EITHER,
  inManyFunds: true,
  fields: { date: { kind: "date" }, reason: { kind: "text" } },
} as const satisfies MatterDefinition;

export const senderOf = (thing: ThingName): Side =>
  THINGS[thing].kind === "custodian-document" ? "custodian" : "manager";

export interface Occurrence {
  thing: ThingName;
  /** The period's last day, or the event's. */
  date: string;
  subject?: string;
}

/** All versions of one delivery share it. */
export const keyOf = ({ thing, date, subject }: Occurrence): string =>
  [thing, date, ...(THINGS[thing].isNamed ? [identityKey(subject ?? "")] : [])].join(":");

export const deliverPath = (
  fund: string | undefined,
  { thing, date, subject }: Partial<Occurrence> & { thing: ThingName },
): string => newMatterPath(THINGS[thing].kind, { fund, thing, date, subject }, "due");

/** The page of a delivery, with all its versions. */
export const versionsPath = (matterId: string): string => matterPath(matterId, "due");
