import { invalidState } from '@psidium/internal';
import { Failing } from '../core/failing';
import { report } from '../core/report';
import type { ServiceManager } from '../manager/service-manager';
import { checkManager } from './readiness';

/**
 * Stops a manager as a failed service would under `runUntilSignal`: in order, with no delay, within `timeout`, and with
 * exit code 1. Both probes fail. It prints `cause`, so leave that out if you have logged it already.
 *
 * @example
 * process.on('uncaughtException', (error) => {
 *   logger.fatal(error);
 *   stopWithFailure(manager);
 * });
 */
export function stopWithFailure(manager: ServiceManager, cause?: unknown): void {
  checkManager(manager);
  if (cause !== undefined) report('Stopping after a failure', cause);
  process.exitCode = 1;
  Failing.of(manager).announce(cause ?? invalidState('stopWithFailure was called'));
  manager.stopAsync();
}
