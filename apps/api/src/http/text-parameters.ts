import { type GpsSeconds, InputError, parseGpsTime } from "@ionoscope/gnss";

/** Reads named values that came as text, from a URL's query or from the command line. */
export class TextParameters {
  private readonly knownNames: string[] = [];

  constructor(private readonly values: Record<string, unknown>) {}

  text(name: string): string | undefined {
    this.knownNames.push(name);
    const value = this.values[name];
    if (value === undefined || value === "") return undefined;
    if (typeof value === "string") return value;
    throw new InputError("BAD_VALUE", `${name} is given more than once.`);
  }

  /** Letter case does not matter. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((candidate) => candidate === text?.toLowerCase());
    if (text === undefined || choice) return choice;
    throw new InputError(
      "BAD_VALUE",
      `${name} must be one of ${choices.join(", ")}, not "${text}".`,
    );
  }

  number(name: string, lowest: number, highest: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Number(text) >= lowest && Number(text) <= highest) return Number(text);
    throw new InputError(
      "BAD_VALUE",
      `${name} must be a number from ${lowest} to ${highest}, not "${text}".`,
    );
  }

  time(name: string): GpsSeconds | undefined {
    // An unescaped plus in a URL arrives as a space.
    const text = this.text(name)?.replace(/(:\d\d(?:\.\d+)?) (?=\d\d)/, "$1+");
    return text === undefined ? undefined : parseGpsTime(text);
  }

  /** Station, satellite or system codes, separated by commas. */
  codes(name: string): string[] | undefined {
    return this.text(name)
      ?.split(",")
      .map((code) => code.trim().toUpperCase());
  }

  /** Called last, so that a misspelt name is not taken for "use the default". */
  refuseOthers(): void {
    const unknown = Object.keys(this.values).find((name) => !this.knownNames.includes(name));
    if (unknown === undefined) return;
    throw new InputError(
      "BAD_VALUE",
      `There is no parameter "${unknown}". The parameters are ${this.knownNames.join(", ")}.`,
    );
  }
}
