// A Blob that has no `stream()`, as in jsdom and React Native, is read a slice at a time with a FileReader.
import { hasTag } from '@psidium/internal';

const SLICE_LENGTH = 0x100000;

export function isSliceable(source: unknown): source is Blob {
  return (hasTag(source, 'Blob') || hasTag(source, 'File')) && typeof FileReader === 'function';
}

export async function* slicesOf(blob: Blob): AsyncGenerator<ArrayBuffer> {
  for (let at = 0; at < blob.size; at += SLICE_LENGTH) yield await read(blob.slice(at, at + SLICE_LENGTH));
}

function read(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as ArrayBuffer);
    reader.onerror = (): void => reject(reader.error ?? new Error('the Blob could not be read'));
    reader.readAsArrayBuffer(blob);
  });
}
