/** The hook is on the service, under a registered symbol, so that the ESM and CommonJS copies both see it. */
const HOOK = 'psidium.onUnready';

/** Has `action` called when the process turns unready, which may be well before this service is stopped. */
export function onUnready(service: object, action: () => void): void {
  Object.defineProperty(service, Symbol.for(HOOK), { value: action });
}

export function tellUnready(service: object): void {
  (service as Partial<Record<symbol, () => void>>)[Symbol.for(HOOK)]?.();
}
