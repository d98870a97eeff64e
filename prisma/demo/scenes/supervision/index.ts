import type { Scene } from "../../scene";
import { books } from "./books";
import { passiveBreach } from "./passive-breach";
import { stoppedPurchase } from "./stopped-purchase";

export const SUPERVISION_SCENES: Scene[] = [books, passiveBreach, stoppedPurchase];
