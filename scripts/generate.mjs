import { ensureGenerated } from "../bin/checkout.mjs";

ensureGenerated();
