export { livenessHandler, readinessHandler } from './health-handlers';
export { HttpServerService } from './http/http-server-service';
export { runInWorker } from './run-in-worker';
export { runUntilSignal } from './run-until-signal';
export { stopWithFailure } from './stop-with-failure';
export { WorkerThreadService } from './worker-thread-service';

export type { HealthHandler, Http2HealthHandler } from './health-handlers';
export type { HttpServerOptions, HttpSocketOptions, ListenTarget } from './http/options';
export type { RunOptions, RunResult } from './run-until-signal';
export type { WorkerThreadOptions } from './worker-thread-service';
