import type { Panel } from "../panel";

export const BUTTONS: Panel[] = [];
export const BANNERS: Panel[] = [];
export const SECTIONS: Panel[] = [];
export const ASIDES: Panel[] = [];
