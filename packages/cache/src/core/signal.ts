interface SignalShape {
  readonly aborted: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void, options?: { once?: boolean }): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** `AbortSignal` itself where the DOM's or Node's types declare it, and otherwise its shape. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Native } }
  ? Native
  : SignalShape;

const actionsBySignal = /* @__PURE__ */ new WeakMap<Signal, Set<() => void>>();

/**
 * Runs `action` when the signal is aborted, and returns the way to cancel that. All actions share one listener, since
 * Node warns of a leak at the eleventh, and one request may wait for many keys.
 */
export function whenAborted(signal: Signal, action: () => void): () => void {
  const actions = actionsBySignal.get(signal) ?? new Set();
  actionsBySignal.set(signal, actions.add(action));
  // Adding it a second time does nothing.
  signal.addEventListener('abort', runActions);
  return () => {
    actions.delete(action);
    if (actions.size === 0) signal.removeEventListener('abort', runActions);
  };
}

function runActions(this: Signal): void {
  for (const action of actionsBySignal.get(this) ?? []) action();
}
