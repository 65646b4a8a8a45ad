// Arithmetic on two numbers at once.

export type Lanes = v128;
export const LANES = 2;

export function splat(value: f64): Lanes {
  return f64x2.splat(value);
}

export function read(address: usize): Lanes {
  return v128.load(address);
}

export function readSplat(address: usize): Lanes {
  return v128.load64_splat(address);
}

export function write(address: usize, value: Lanes): void {
  v128.store(address, value);
}

export function add(a: Lanes, b: Lanes): Lanes {
  return f64x2.add(a, b);
}

export function sub(a: Lanes, b: Lanes): Lanes {
  return f64x2.sub(a, b);
}

export function mul(a: Lanes, b: Lanes): Lanes {
  return f64x2.mul(a, b);
}

export function div(a: Lanes, b: Lanes): Lanes {
  return f64x2.div(a, b);
}

export function sqrt(a: Lanes): Lanes {
  return f64x2.sqrt(a);
}

export function min(a: Lanes, b: Lanes): Lanes {
  return f64x2.pmin(a, b);
}

export function allAtLeast(a: Lanes, b: Lanes): bool {
  return i64x2.bitmask(f64x2.ge(a, b)) === 3;
}
