import { hasTag, wrongType } from '@psidium/internal';
import { failingOf } from '../core/failing';
import type { Service } from '../core/service';
import { tellUnready } from '../core/unready';
import type { ServiceManager } from '../manager/service-manager';

/** The mark is on the manager, under a registered symbol, so that the ESM and CommonJS copies both see it. */
const UNREADY = 'psidium.unready';

export function checkManager(manager: unknown): void {
  if (!hasTag(manager, 'ServiceManager')) throw wrongType('manager', 'a ServiceManager', manager);
}

export function servicesOf(manager: ServiceManager): Service[] {
  return Object.values(manager.servicesByState()).flat();
}

/** Turns away new traffic while the services still run. */
export function markUnready(manager: ServiceManager): void {
  if (Symbol.for(UNREADY) in manager) return;
  Object.defineProperty(manager, Symbol.for(UNREADY), { value: true });
  servicesOf(manager).forEach(tellUnready);
}

export function isReady(manager: ServiceManager): boolean {
  return !(Symbol.for(UNREADY) in manager) && manager.isHealthy() && isLive(manager);
}

/** Whether nothing has failed, or is bound to. */
export function isLive(manager: ServiceManager): boolean {
  const isWell = (owner: object): boolean => failingOf(owner)?.cause === undefined;
  return (
    isWell(manager) && servicesOf(manager).every((service) => service.state() !== 'FAILED' && isWell(service))
  );
}
