import { getSystemErrorMap } from "node:util";
import { InputError } from "@ionoscope/gnss";

/** For `catch`: a full disk or a wrong path is the user's to put right, and needs no stack trace. */
export function explainWriteFailure(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const [, cause] = getSystemErrorMap().get(error.errno ?? 0) ?? [];
    if (cause === undefined) throw error;
    throw new InputError("BAD_VALUE", `Cannot write here: ${cause}.`, { file: path });
  };
}
