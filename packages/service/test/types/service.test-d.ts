import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import {
  AbstractExecutionThreadService,
  AbstractIdleService,
  createService,
  Scheduler,
  ServiceManager,
  type Service,
  type ServiceState,
  type Signal,
} from '@psidium/service';
import { HttpServerService, readinessHandler, runInWorker, runUntilSignal } from '@psidium/service/node';
import { expectTypeOf } from 'vitest';

class Consumer extends AbstractExecutionThreadService {
  protected override async startUp(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
  }
  protected run(): void {}
}
// @ts-expect-error -- an idle service needs both hooks
export class Half extends AbstractIdleService {
  protected startUp(): void {}
}

const consumer = new Consumer();
expectTypeOf(consumer.startAsync().stopAsync()).toEqualTypeOf<Consumer>();
expectTypeOf(consumer.state()).toEqualTypeOf<ServiceState>();
expectTypeOf(consumer.failureCause).toBeUnknown();
expectTypeOf(consumer.addListener({ failed: (from) => from.length })).toEqualTypeOf<() => void>();
expectTypeOf(consumer[Symbol.asyncDispose]()).toEqualTypeOf<Promise<void>>();
expectTypeOf<Signal>().toEqualTypeOf<AbortSignal>();
// @ts-expect-error -- only a subclass may notify
consumer.notifyStarted();
// @ts-expect-error -- the cause is read-only
consumer.failureCause = 1;
// @ts-expect-error -- a time-out goes in the options
void consumer.awaitRunning(5000);

const scheduler = Scheduler.newFixedRateSchedule(0, 1000);
const db = createService({ startUp: (signal) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>() });
createService({ scheduler, runOneIteration: (signal) => signal.aborted });
runInWorker({ run: (signal) => signal.aborted });
// @ts-expect-error -- a scheduler needs something to run
createService({ scheduler });
// @ts-expect-error -- run and a scheduler exclude each other
createService({ scheduler, runOneIteration() {}, run() {} });
// @ts-expect-error -- the hook is shutDown
createService({ shutdown() {} });

export class Logged extends HttpServerService {
  protected override doStart(): void {
    super.doStart();
  }
  protected override doStop(): void {
    super.doStop();
  }
}

const http = new HttpServerService(createSecureServer(), { port: 0 });
const manager = new ServiceManager([db, consumer, { service: http, dependsOn: new Set([db]) }]);
expectTypeOf(manager.servicesByState().FAILED).toEqualTypeOf<Service[]>();
expectTypeOf(manager.startupTimes()).toEqualTypeOf<Map<Service, number>>();
expectTypeOf(runUntilSignal(manager, { stopAfter: [consumer] })).resolves.toHaveProperty('exitCode');
createServer(readinessHandler(manager));
// @ts-expect-error -- a dependency is a service, not a name
new ServiceManager([{ service: http, dependsOn: ['db'] }]);
// @ts-expect-error -- the port is required
new HttpServerService(createServer(), {});
// @ts-expect-error -- there is no such signal
void runUntilSignal(manager, { signals: ['TERM'] });
