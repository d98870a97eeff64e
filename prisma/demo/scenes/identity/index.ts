import type { Scene } from "../../scene";
import { newcomer } from "./newcomer";
import { tokens } from "./tokens";

export const IDENTITY_SCENES: Scene[] = [newcomer, tokens];
