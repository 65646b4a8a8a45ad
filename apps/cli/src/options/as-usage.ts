import { InputError } from "@ionoscope/gnss";
import type { Command } from "commander";

/** For options that are checked by the code that uses them: a complaint is a usage error. */
export function asUsage<Value>(command: Command, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (error instanceof InputError) command.error(`error: ${error.message}`);
    throw error;
  }
}
