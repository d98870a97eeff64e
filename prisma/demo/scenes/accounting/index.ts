import type { Scene } from "../../scene";
import { fees } from "./fees";
import { settlement } from "./settlement";

export const ACCOUNTING_SCENES: Scene[] = [fees, settlement];
