import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Runs a class with its arguments, and returns what it printed. */
export type RunJava = (command: string[], input?: Uint8Array) => string;

/** Compiles conformance/java against Guava into `classDir`. */
export function compileJava(classDir: string): RunJava {
  const guava = process.env.GUAVA_JAR ?? '/usr/share/java/guava.jar';
  if (!existsSync(guava)) throw new Error(`${guava} is missing: install libguava-java, or set GUAVA_JAR`);
  const sourceDir = join(import.meta.dirname, 'java');
  const sources = readdirSync(sourceDir, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.java'))
    .map((name) => join(sourceDir, name));
  execFileSync(
    'javac',
    ['-Xlint:all,-classfile,-path', '-Werror', '-cp', guava, '-d', classDir, ...sources],
    {
      stdio: 'inherit',
    },
  );
  return (command, input = new Uint8Array(0)) =>
    execFileSync('java', ['-cp', [guava, classDir].join(delimiter), ...command], { input, encoding: 'utf8' });
}
