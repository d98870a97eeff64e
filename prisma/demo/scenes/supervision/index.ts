import type { Scene } from "../../scene";
import { books } from "./books";
import { monthlyStatements } from "./monthly-statements";
import { passiveBreach } from "./passive-breach";
import { stoppedPurchase } from "./stopped-purchase";

export const SUPERVISION_SCENES: Scene[] = [books, monthlyStatements, passiveBreach, stoppedPurchase];
