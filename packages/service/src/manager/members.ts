import { checkIterable, checkKeys, invalidState, invalidValue, wrongType } from '@psidium/internal';
import { nameOf } from '../core/naming';
import { isService, type Service } from '../core/service';
import { DependencyCycleError } from './dependency-cycle-error';

/** A service, alone or with the services that must be running before it starts and until it has stopped. */
export type ServiceEntry =
  Service | { readonly service: Service; readonly dependsOn?: Iterable<Service> | undefined };

/** A service's place in a manager. */
export interface Member {
  readonly service: Service;
  readonly dependencies: Member[];
  readonly dependants: Member[];
  /** How many dependencies have yet to run. */
  startsAfter: number;
  /** Once the manager is stopping, how many dependants have yet to end, along with all that depend on them. */
  stopsAfter: number;
  /** The manager has heard that it was running. */
  hasRun?: boolean;
  /** The manager has heard that it terminated or failed. */
  hasEnded?: boolean;
  /** The manager has asked it to stop, and is waiting to go on to its dependencies. */
  isAwaited?: boolean;
  startedAt?: number;
}

/** Checks the entries and links them, in time linear in services and dependencies. */
export function toMembers(entries: Iterable<ServiceEntry>): Member[] {
  checkIterable(entries, 'services');
  const members = new Map<Service, Member>();
  const wanted = new Map<Member, Iterable<Service>>();
  for (const entry of entries) {
    const { service, dependsOn = [] } = isService(entry)
      ? { service: entry }
      : (Object(entry) as typeof entry);
    checkService(service, 'each entry or its service');
    if (service !== entry) checkKeys(entry, 'an entry', ['service', 'dependsOn']);
    checkIterable(dependsOn, 'dependsOn');
    if (members.has(service)) throw invalidValue(`services must be distinct, got ${nameOf(service)} twice`);
    if (service.state() !== 'NEW') throw invalidState(`services must be NEW, got ${String(service)}`);
    const member: Member = { service, dependencies: [], dependants: [], startsAfter: 0, stopsAfter: 0 };
    members.set(service, member);
    wanted.set(member, dependsOn);
  }
  for (const [member, dependsOn] of wanted) {
    for (const service of dependsOn) {
      checkService(service, 'each dependency');
      const dependency = members.get(service);
      if (!dependency) {
        throw invalidValue(
          `${nameOf(member.service)} depends on ${nameOf(service)}, which is not in services`,
        );
      }
      member.startsAfter = member.dependencies.push(dependency);
      dependency.stopsAfter = dependency.dependants.push(member);
    }
  }
  const all = [...members.values()];
  checkAcyclic(all);
  return all;
}

function checkService(value: unknown, name: string): void {
  if (!isService(value)) throw wrongType(name, 'a Service', value);
}

function checkAcyclic(members: readonly Member[]): void {
  // Take away whatever could start. What is left waits for something else that is left.
  const blocked = new Map(members.map((member) => [member, member.startsAfter]));
  const free = members.filter((member) => member.startsAfter === 0);
  for (const member of free) {
    blocked.delete(member);
    for (const dependant of member.dependants) {
      const count = (blocked.get(dependant) as number) - 1;
      blocked.set(dependant, count);
      if (count === 0) free.push(dependant);
    }
  }
  const path = new Set<Service>();
  let [at] = blocked.keys();
  while (at && !path.has(at.service)) {
    path.add(at.service);
    at = at.dependencies.find((dependency) => blocked.has(dependency));
  }
  if (!at) return;
  const walk = [...path, at.service];
  throw new DependencyCycleError(walk.slice(walk.indexOf(at.service)));
}
