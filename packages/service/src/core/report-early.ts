import { failingOf } from './failing';
import { nameOf } from './naming';
import { report } from './report';
import { hasEnded, type Service } from './service';

/** How long a failure waits for its service to clean up, and so to reach the listeners, before it is printed anyway. */
export const REPORT_DELAY = 1000;

/** Prints, once, why a service that has not yet ended is bound to fail. */
export function reportEarly(service: Service): void {
  const failing = failingOf(service);
  if (failing?.cause === undefined || failing.isReported || hasEnded(service.state())) return;
  failing.isReported = true;
  report(`${nameOf(service)} failed, and is still shutting down`, failing.cause);
}
