// Takes the place of lanes.ts on processors without SIMD, such as the default one of many virtual machines.

export type Lanes = f64;
export const LANES = 1;

export function splat(value: f64): Lanes {
  return value;
}

export function read(address: usize): Lanes {
  return load<f64>(address);
}

export function readSplat(address: usize): Lanes {
  return load<f64>(address);
}

export function write(address: usize, value: Lanes): void {
  store<f64>(address, value);
}

export function add(a: Lanes, b: Lanes): Lanes {
  return a + b;
}

export function sub(a: Lanes, b: Lanes): Lanes {
  return a - b;
}

export function mul(a: Lanes, b: Lanes): Lanes {
  return a * b;
}

export function div(a: Lanes, b: Lanes): Lanes {
  return a / b;
}

export function sqrt(a: Lanes): Lanes {
  return Math.sqrt(a);
}

export function min(a: Lanes, b: Lanes): Lanes {
  return b < a ? b : a;
}

export function allAtLeast(a: Lanes, b: Lanes): bool {
  return a >= b;
}
