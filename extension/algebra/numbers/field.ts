/** Exact arithmetic with a test for zero. */
export interface Field<T> {
  add(other: T): T;
  mul(other: T): T;
  neg(): T;
  inverse(): T;
  conjugate(): T;
  isZero(): boolean;
  /** Equal keys mean equal values. */
  readonly key: string;
}
