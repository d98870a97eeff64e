import type { ReactNode } from "react";
import type { Actor } from "@/lib/domain/platform/actor";
import { kindsToBegin } from "@/lib/server/agreements/matters/list-matters";
import { ExceptionMenu } from "./exception-menu";

export function ExceptionTools({ actor }: { actor: Actor }): ReactNode {
  return (
    <ExceptionMenu kinds={kindsToBegin(actor).flatMap(({ name, family }) => (family === "valuation" ? name : []))} />
  );
}
