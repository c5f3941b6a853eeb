import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMermaid } from '../../src/index';
import { directed, undirected, weighted } from '../support/graphs';
import { AWKWARD_LABELS } from '../support/labels';

const written = (label) => /^ {2}n0\["(.*)"\]$/m.exec(toMermaid(directed([label, label])))[1];

test('the text of a small graph', () => {
  expect(toMermaid(weighted(['São Paulo', 'b', 2.5]), { direction: 'LR' })).toBe(
    'flowchart LR\n  n0["São Paulo"]\n  n1["b"]\n  n0 -->|"2.5"| n1\n',
  );
  expect(toMermaid(undirected([1, '1']))).toBe('flowchart TB\n  n0["1"]\n  n1["1"]\n  n0 --- n1\n');
});

test.each([
  ['C++', 'C++'],
  ["@scope/a_b@1.2 (it's #1) & 50%, 🥝", "@scope/a_b@1.2 (it's #1) & 50%, 🥝"],
  ['say "hi"', 'say #34;hi#34;'],
  ['<b>R&D', '#lt;b#gt;R#amp;D'],
  ['two\r\nlines', 'two<br>lines'],
  ['direction LR', 'direction#32;LR'],
  ['`a` #35; %%{ $$ \\n fa:fa-car', '#96;a` #35;35; #37;%{ #36;$ #92;n fa#58;fa-car'],
  ['style:"', 'style#58;#34;'],
  ['', ' '],
])('%j is written as %j', (label, expected) => {
  expect(written(label)).toBe(expected);
});

test("a label has none of Mermaid's syntax, and its entities give the text back", () => {
  const check = (label) => {
    const text = written(label);
    expect(text.replace(/#\w+;|<br>/g, '_')).not.toMatch(/["<>\n]|^`|%%\{|\$\$|&\w/);
    const named = { amp: '&', lt: '<', gt: '>' };
    expect(
      text.replace(/#(\w+);|<br>/g, (_, code) => (code ? (named[code] ?? String.fromCodePoint(code)) : '\n')),
    ).toBe(label);
  };
  AWKWARD_LABELS.forEach(check);
  fc.assert(fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), check));
});
