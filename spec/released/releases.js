/**
 * The releases that are guarded, oldest first. `typeTests` is where the commit has its type tests, `exports` is
 * how many names each of its entry points has, and `prints` is some of what its examples print.
 *
 * public-api.txt does not say which entry point a declaration is for. So where one gives a constant of another
 * a type of its own, `retypes` names that type.
 *
 * To guard another, add it here and run `node spec/released/freeze.js`.
 */
export const RELEASES = [
  {
    version: '0.1.0',
    commit: '4a18a53',
    typeTests: 'spec/types',
    exports: [50, 16, 7, 1],
    prints: ['249 countries', 'Country -> Place', 'Nordics.Norway has the id NO'],
  },
  {
    version: '0.2.0',
    commit: '209b529',
    typeTests: 'spec/typing',
    exports: [57, 29, 7, 1, 3],
    prints: [
      '249 countries',
      'Country -> Place',
      'Nordics.Norway has the id NO',
      "CountryUpdate { name: 'Norge' }",
      "numeric: { type: 'string' }",
    ],
  },
  {
    version: '0.3.0',
    commit: 'b56a666',
    typeTests: 'spec/typing',
    exports: [69, 30, 100, 7, 1, 7, 1],
    retypes: { 'declared-fields/strict': ['StrictDataClass', 'StrictField', 'StrictItemId'] },
    prints: [
      '249 countries',
      'Country -> Place',
      'Nordics.Norway has the id NO',
      "CountryUpdate { name: 'Norge' }",
      "numeric: { type: 'string' }",
    ],
  },
];
