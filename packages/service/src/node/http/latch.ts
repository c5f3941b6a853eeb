/** Something that happens once, and can be waited for. */
interface Latch {
  readonly promise: Promise<void>;
  isOpen: boolean;
  open(): void;
}

export function latch(): Latch {
  let resolve: () => void;
  return {
    promise: new Promise((settle) => (resolve = settle)),
    isOpen: false,
    open() {
      this.isOpen = true;
      resolve();
    },
  };
}
