// A typed array with a buffer of its own takes several times as long to make as a view, and a small layout makes
// hundreds. So short ones are cut from a shared buffer. No byte is handed out twice, so each starts as zeros.

const POOL_BYTES = 1 << 16;
/** Longer ones would leave much of a pool unused. */
const MOST_POOLED_BYTES = POOL_BYTES / 8;
const ALIGNMENT = Float64Array.BYTES_PER_ELEMENT;

let pool = new ArrayBuffer(0);
let used = 0;

/** Takes room from the pool and returns its offset. It may replace the pool. */
function reserve(size: number): number {
  if (used + size > pool.byteLength) [pool, used] = [new ArrayBuffer(POOL_BYTES), 0];
  const offset = used;
  used += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
  return offset;
}

export function int32s(length: number): Int32Array {
  if (4 * length > MOST_POOLED_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(pool, offset, length);
}

export function float64s(length: number): Float64Array {
  if (8 * length > MOST_POOLED_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(pool, offset, length);
}

export function uint8s(length: number): Uint8Array {
  if (length > MOST_POOLED_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(pool, offset, length);
}
