/** Its constructor returns the object that it is given, so a subclass adds its private fields to that object. */
const Host = function (owner: object) {
  return owner;
} as unknown as new (owner: object) => object;

/**
 * A function that is computed once for each object, and whose result goes when the object does. The result is a private
 * field of the object: in a `WeakMap` it would outlive each minor collection, which costs an eighth of a solution's time.
 */
export function oncePerObject<K extends object, R>(compute: (owner: K) => R): (owner: K) => R {
  class Holder extends Host {
    readonly #result: R;

    constructor(owner: K, result: R) {
      super(owner);
      this.#result = result;
    }

    static of(owner: K): R {
      return (#result in owner ? owner : new Holder(owner, compute(owner))).#result;
    }
  }
  return (owner) => Holder.of(owner);
}
