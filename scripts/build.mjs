import { ensureBuilt } from "../bin/checkout.mjs";

ensureBuilt();
