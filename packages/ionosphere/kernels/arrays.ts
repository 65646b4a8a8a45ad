// An array is the address of its first element.

export function addressOf(doubles: usize, index: i32): usize {
  return doubles + ((index as usize) << 3);
}

export function get(doubles: usize, index: i32): f64 {
  return load<f64>(addressOf(doubles, index));
}

export function set(doubles: usize, index: i32, value: f64): void {
  store<f64>(addressOf(doubles, index), value);
}

export function getInteger(integers: usize, index: i32): i32 {
  return load<i32>(integers + ((index as usize) << 2));
}
