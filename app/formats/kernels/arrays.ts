// The kernels allocate nothing: each table is a fixed stretch of memory, used through these.

export function intAt(table: usize, index: i32): i32 {
  return load<i32>(table + ((index as usize) << 2));
}

export function setInt(table: usize, index: i32, value: i32): void {
  store<i32>(table + ((index as usize) << 2), value);
}

export function countIn(table: usize, index: i32): void {
  setInt(table, index, intAt(table, index) + 1);
}

export function clearInts(table: usize, count: i32): void {
  memory.fill(table, 0, (count as usize) << 2);
}
