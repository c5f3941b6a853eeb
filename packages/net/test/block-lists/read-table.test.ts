import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { CidrSet } from '../../src';
import { SAVED_FORMS } from '../support/saved-forms';

const read = (text, column) => String(CidrSet.fromText(text, { column }));
const BOTH = '10.1.0.0/16, 2001:db8::/32';

const ROWS = [
  ['Offices'],
  [],
  ['Office', 'Network', 'Gateway'],
  ['"Oslo; east, ""old""\n192.0.2.0/24"', '10.1.0.0/16', '192.0.2.1'],
  ['', '', ''],
  ['', ' "2001:db8::/32" ', ''],
];

test.each(SAVED_FORMS)('reads a table with %s', (_, save) => {
  for (const delimiter of [',', ';', '\t']) {
    const saved = save(ROWS.map((row) => `${row.join(delimiter)}\n`).join(''));
    expect([read(saved, 'network'), read(saved, 1)]).toEqual([BOTH, BOTH]);
  }
});

test.each([
  ['Network;Office\n10.1.0.0/16;"Oslo; east"', 'network', '10.1.0.0/16'],
  ['# "A geofeed\n10.1.0.0/16,NO,NO-03,Oslo,\n#10.2.0.0/16,NO\n2001:db8::/32 # no place\n', 0, BOTH],
  ['# ip_prefix,country\n10.1.0.0/16,NO\n2001:db8::/32,PT', 'ip_prefix', BOTH],
  ['Network\nOffice,Network\nOslo,10.1.0.0/16', 'Network', '10.1.0.0/16'],
  ['Offices, east, 2026\nOffice;Network\nOslo, east, old;10.1.0.0/16', 1, '10.1.0.0/16'],
  ['sep=;\nOslo;10.1.0.0/16;192.0.2.1', 1, '10.1.0.0/16'],
  ['Made on,192.0.2.1\nNetwork,Office\n10.1.0.0/16,5" rack', 'network', '10.1.0.0/16'],
  ['Network\n10.1.0.0 - 10.1.255.255\n2001:db8::/32', 0, BOTH],
  ['ip_prefix,country\n10.1.0.0/16,NO', 0, '10.1.0.0/16'],
  ['StartIP,EndIP\n10.1.0.0,10.1.255.255', [0, 1], '10.1.0.0/16'],
  ['Réseau,Pays\n10.1.0.0/16,FR', 'réseau', '10.1.0.0/16'],
  ['Office;Network\n', 'network', ''],
  ['', 0, ''],
  ['10.0.0.0,10.0.255.255\n10.4.0.0,10.7.255.255', [0, 1], '10.0.0.0/16, 10.4.0.0/14'],
  ['End IP\tStart  IP\n0.255.255.255\t0.0.0.0\n::1\t::1', ['start ip', 'end ip'], '0.0.0.0/8, ::1/128'],
])('reads %j by the column %j', (text, column, blocks) => {
  expect(read(text, column)).toBe(blocks);
});

test.each([
  ['10.0.0.256/8,NO\n::1,PT', 0, /line 1 .* over 255/],
  ['example.com,NO\n::1,PT', 0, /line 1 .* it is a name/],
  ['oops,US\n::1,PT', 0, /line 1 .* "oops".* give column as its heading/],
  ['oops\n::1,PT', 0, /line 1 .* "oops"/],
  ['localhost\n::1', 0, /line 1 .* "localhost"/],
  ['Offices\nOslo,N/A\nLisbon,::1', 1, /line 2 .* "N\/A"/],
  [',US\n::1,PT', 0, /line 1 .* nothing in column 0/],
  ['oops,oops\n::1,::2', [0, 1], /line 1 .* first address is bad/],
  ['17,NO\n::1,PT', 0, /line 1 .* "17"/],
  ['Network,Office\nnone,Oslo\n::1,Lisbon', 0, /line 2 .* "none"/],
  ['Network,Office\nnone,Oslo\n::1,Lisbon', 'network', /line 2 .* "none"/],
  ['Network\nnone\n::1', 0, /line 2 .* "none"/],
  ['Not found', 0, /line 1 .* "Not found"/],
  [`${'title\n'.repeat(101)}::1,PT`, 0, /line 1 /],
  ['Network,Office\n::1,"a\nb"\n,Oslo', 0, /line 4 .* nothing in column 0/],
  ['::1,Oslo', 1, /line 1 .* "Oslo"/],
  ['::1,Oslo\nNetwork,Office\n::2,Lisbon', 'network', /line 1 .* above the header/],
  ['Network\n::1;::2', 'network', /line 2 .* past the last heading/],
  ['Case,Network\n#17,::1', 'network', /line 2 .* begins with #/],
  ['::1,"Oslo\n::2,Lisbon', 0, /line 1 has a quote that is never closed/],
  ['::1,"Oslo\n::2,"Lisbon"', 0, /line 1 has a quote that is never closed/],
  ['Prefix,Office\n::1,Oslo', 'network', /no row has the heading "network": .* "Prefix", "Office"/],
  ['::1,Oslo', 'network', /there is no header/],
  ['Network,network\n::1,::2', 'network', /the heading "network" twice/],
  ['10.0.0.0,255.255.0.0', [0, 1], /ends in a netmask/],
  ['10.0.0.0/8,10.0.0.9', [0, 1], /first address is bad/],
])('refuses %j by the column %j', (text, column, message) => {
  expectRefusal(() => read(text, column), 'ERR_INVALID_SYNTAX', message);
  expect(CidrSet.tryParse(text, { column })).toBeUndefined();
});

test('a range needs two different columns', () => {
  expectRefusal(() => read('Start,End\n::1,::2', ['start', 0]), 'ERR_INVALID_VALUE', 'two different columns');
});
