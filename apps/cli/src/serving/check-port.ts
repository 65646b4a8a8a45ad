import { once } from "node:events";
import { createServer } from "node:net";
import { InputError } from "@ionoscope/gnss";

/** Tries the address before the slow part of starting, and says what is wrong with it. */
export async function checkPort(host: string, port: number): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(probe, "listening");
    await once(probe.close(), "close");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} on ${host} is in use. Stop the program that has it, or choose another with --port.`,
      EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
    };
    const otherwise = `"${host}" is not an address of this machine (${code}). Use --host 0.0.0.0 for all of them.`;
    throw new InputError("BAD_VALUE", reasons[code ?? ""] ?? otherwise);
  }
}
