import { describe } from '@psidium/internal';
import type { Service } from './service';

const MAX_LISTED = 10;

export function nameOf(service: Service): string {
  return String(service).replace(/ \[[A-Z]+]$/, '');
}

/** An error's message, or a description of whatever else was thrown. */
export function messageOf(cause: unknown): string {
  const { message } = Object(cause) as { message?: unknown };
  return typeof message === 'string' ? message : describe(cause);
}

/** The name and the state, with the cause of a failure. */
function statusOf(service: Service): string {
  return String(service) + (service.state() === 'FAILED' ? ` (${messageOf(service.failureCause)})` : '');
}

/** The first few services, and a count of the rest. */
export function listOf(services: readonly Service[], show = statusOf, separator = ', '): string {
  const more = services.length - MAX_LISTED;
  return services.slice(0, MAX_LISTED).map(show).join(separator) + (more > 0 ? ` and ${more} more` : '');
}
