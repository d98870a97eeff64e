import type * as real from "@/lib/domain/platform/takes-two";

export const mayFreeMoney: typeof real.mayFreeMoney = () => true;
export const requireTwoPeople: typeof real.requireTwoPeople = () => undefined;
