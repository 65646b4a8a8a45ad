export function toJsonColumn(value: unknown): string | null {
  return value === undefined || value === null ? null : JSON.stringify(value);
}

export function fromJsonColumn<Value>(json: string | null | undefined): Value | undefined {
  return json ? JSON.parse(json) : undefined;
}
