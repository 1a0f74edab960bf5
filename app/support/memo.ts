import { areSame } from '../pure/collections.ts';

/** Computes once for each object, and forgets the result with the object. */
export function memoized<K extends object, V>(compute: (owner: K) => V): (owner: K) => V {
  const results = new WeakMap<K, { value: V }>();
  return (owner) => {
    let result = results.get(owner);
    if (!result) results.set(owner, (result = { value: compute(owner) }));
    return result.value;
  };
}

/** Computes once for each id, whichever object has it. */
export function memoizedById<V>(compute: (id: string) => V): (owner: { id: string }) => V {
  const results = new Map<string, { value: V }>();
  return ({ id }) => {
    let result = results.get(id);
    if (!result) results.set(id, (result = { value: compute(id) }));
    return result.value;
  };
}

/** Keeps the latest result for each object, for as long as the key of its other inputs stays the same. */
export class KeyedMemo<K extends object, V> {
  private readonly results = new WeakMap<K, { key: string; value: V }>();

  get(owner: K, key: string, compute: () => V): V {
    let result = this.results.get(owner);
    if (result?.key !== key) this.results.set(owner, (result = { key, value: compute() }));
    return result.value;
  }
}

/** Computes on first use, and then gives the same result or throws the same error. */
export function lazy<T>(compute: () => T): () => T {
  let replay: (() => T) | undefined;
  return () => {
    if (!replay) {
      try {
        const value = compute();
        replay = () => value;
      } catch (error) {
        replay = () => {
          throw error;
        };
      }
    }
    return replay();
  };
}

/** Computes once for each object and key. */
export function memoizedByKey<O extends object, K, V>(compute: (owner: O, key: K) => V): (owner: O, key: K) => V {
  const resultsOf = memoized<O, Map<K, V>>(() => new Map());
  return (owner, key) => {
    const results = resultsOf(owner);
    if (!results.has(key)) results.set(key, compute(owner, key));
    return results.get(key) as V;
  };
}

/** Keeps the latest result against the first input, for as long as all inputs are the same objects. */
export function memoizedByAll<Inputs extends [object, ...unknown[]], V>(
  compute: (...inputs: Inputs) => V,
): (...inputs: Inputs) => V {
  const results = new WeakMap<object, { inputs: Inputs; value: V }>();
  return (...inputs) => {
    let result = results.get(inputs[0]);
    if (!result || !areSame(result.inputs, inputs))
      results.set(inputs[0], (result = { inputs, value: compute(...inputs) }));
    return result.value;
  };
}

/** Likewise for a list: most edits leave most lists of a mod as they were, and so all that is made from them. */
export function memoizedByItems<Item extends object, V>(
  compute: (items: readonly Item[]) => V,
): (items: readonly Item[]) => V {
  const results = new WeakMap<Item, { items: readonly Item[]; value: V }>();
  const ofNone = lazy(() => compute([]));
  return (items) => {
    const [first] = items;
    if (!first) return ofNone();
    let result = results.get(first);
    if (!result || !areSame(result.items, items)) results.set(first, (result = { items, value: compute(items) }));
    return result.value;
  };
}

/** Makes a function that gives the earlier list, if that had the same items. So a memo sees that nothing has changed. */
export function listKeeper<Item extends object>(): (items: readonly Item[]) => readonly Item[] {
  return memoizedByItems((items) => items);
}
