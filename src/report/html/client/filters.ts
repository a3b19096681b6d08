import { formatNumber } from '../../plain.js';
import type { Entry, Facet } from '../entry.js';
import { byId, element } from './dom.js';
import { type Filter, valuesOf } from './nodes.js';

/** Fills in the search box's and the facets' behaviour. `onChange` gets the filter that they then describe. */
export function connectFilters(facets: Facet[], entries: Entry[], onChange: (filter: Filter) => void): void {
  const search = byId('search', HTMLInputElement);
  const groups = byId('facets', HTMLElement);
  groups.append(...facets.flatMap((facet) => fieldsetOf(facet, entries)));
  const checked = () => [...groups.querySelectorAll('input')].filter((box) => box.checked);

  function report(): void {
    const chosen = (key: string) => checked().flatMap(({ name, value }) => (name === key ? [value] : []));
    onChange({
      // A name copied from a report has "›" between its suites.
      terms: search.value.toLowerCase().match(/[^\s\u203a]+/g) ?? [],
      choices: facets.filter(({ key }) => chosen(key).length > 0).map(({ key }) => [key, chosen(key)]),
    });
  }

  search.addEventListener('input', report);
  groups.addEventListener('change', report);
  byId('clear', HTMLElement).addEventListener('click', () => {
    search.value = '';
    for (const box of checked()) box.checked = false;
    search.focus();
    report();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
}

/** Offers only the values that some test has. */
function fieldsetOf({ key, legend, values }: Facet, entries: Entry[]): HTMLElement[] {
  const totals = new Map<string, number>();
  for (const { marks } of entries) {
    for (const value of valuesOf(marks, key)) totals.set(value, (totals.get(value) ?? 0) + 1);
  }
  const chips = values
    .filter((value) => totals.has(value))
    .map((value) =>
      element(
        'label',
        { class: 'chip', 'data-tone': key === 'framework' ? undefined : value },
        element('input', { type: 'checkbox', name: key, value }),
        `${value} `,
        element('span', {}, formatNumber(totals.get(value) ?? 0)),
      ),
    );
  return chips.length > 0 ? [element('fieldset', {}, element('legend', {}, legend), ...chips)] : [];
}
