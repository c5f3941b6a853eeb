/** The collections that are being printed. */
const printing = /* @__PURE__ */ new WeakSet();

/** What `print` gives, or `placeholder` where the collection is met again inside itself. */
export function printOnce(collection: object, placeholder: string, print: () => string): string {
  if (printing.has(collection)) return placeholder;
  printing.add(collection);
  try {
    return print();
  } finally {
    printing.delete(collection);
  }
}
